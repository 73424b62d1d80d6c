package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stagewise.Settings;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Semidefinite;
import org.stagewise.control.internal.models.ModelDescription;
import org.stagewise.control.internal.models.Plant;
import org.stagewise.control.internal.solving.Limits;

/**
 * A controller's estimator for the state (x, d), with the defaults filled in and everything checked.
 *
 * @param initialState null if the plant is taken to be at rest at the first measurement
 */
public record OffsetFreeDesign(
        DisturbanceModel disturbances, double @Nullable [] initialState, EstimatorDesign estimator) {

    /** The first estimate is a guess, so its error is taken as this many times that of the running filter. */
    private static final double INITIAL_DOUBT = 10;

    /** With the default noise, the filter's covariance has about settled this many steps after every state shows. */
    private static final int SETTLING_STEPS = 20;

    public static OffsetFreeDesign of(Plant plant, EstimationOptions options, Settings settings) {
        double[][] sensors = measurementCovariance(plant, options.covariances());
        double[] outputSizes = IntStream.range(0, plant.outputs())
                .mapToDouble(i -> sensors[i][i] > 0 ? Math.sqrt(sensors[i][i]) : 1)
                .toArray();
        DisturbanceModel disturbances = detectableModel(plant, options.disturbances(), outputSizes);
        double[][] a = disturbances.extendA(plant.a());
        double[][] c = disturbances.extendC(plant.c());
        EstimatorDesign.Noise noise = EstimatorDesign.Noise.of(
                processCovariance(plant, disturbances, options.covariances(), outputSizes), sensors);
        double[][] initialRoot = KalmanFilter.runIn(a, c, noise, 2 * a.length + SETTLING_STEPS).covarianceRoot;
        Arrays.stream(initialRoot).forEach(row -> Dense.scale(row, INITIAL_DOUBT));
        Limits limits = Limits.of("estimation.stateBounds", options.stateBounds(), plant.states())
                .followedBy(
                        Limits.of("estimation.disturbanceBounds", options.disturbanceBounds(), disturbances.count()));
        if (options.initialState() != null) {
            Require.vector("estimation.initialState", options.initialState(), plant.states());
        }
        return new OffsetFreeDesign(
                disturbances,
                options.initialState(),
                new EstimatorDesign(
                        a,
                        c,
                        Math.max(1, options.window()),
                        Arrays.copyOf(plant.operatingPoint().state(), a.length),
                        initialRoot,
                        noise,
                        EstimatorDesign.Restrictions.onStates(limits, plant.outputs()),
                        names(plant, disturbances),
                        plant.names().outputs(),
                        settings));
    }

    private static DisturbanceModel detectableModel(Plant plant, @Nullable DisturbanceModel own, double[] outputSizes) {
        Detectability.hiddenMotion(
                        plant.a(), plant.c(), outputSizes, plant.names().states())
                .ifPresent(states -> {
                    throw Require.refusal(
                            "estimation",
                            "the model cannot be detected: a motion of " + states + " never decays and shows in no"
                                    + " output. Measure it, or leave it out of the model.");
                });
        if (own == null) {
            return DisturbanceModel.chosenFor(plant, outputSizes);
        }
        DisturbanceModel model = own.checkedFor(plant);
        if (model.count() > plant.outputs()) {
            throw Require.refusal(
                    "disturbanceModel",
                    "cannot be detected: it has " + model.count() + " disturbances, and there can be only as many as"
                            + " outputs, which is " + plant.outputs() + ".");
        }
        Detectability.hiddenMotion(model.extendA(plant.a()), model.extendC(plant.c()), outputSizes, names(plant, model))
                .ifPresent(variables -> {
                    throw Require.refusal(
                            "disturbanceModel",
                            "cannot be detected: a lasting change of " + variables + " leaves every output as it was."
                                    + " Let that disturbance act elsewhere; an integrating output needs one on an"
                                    + " input.");
                });
        return model;
    }

    private static double[][] measurementCovariance(Plant plant, EstimationOptions.Covariances given) {
        if (given.measurement() != null) {
            return new Semidefinite(plant.outputs()).read("measurementCovariance", given.measurement());
        }
        if (given.process() != null || given.disturbance() != null) {
            throw Require.refusal(
                    "measurementCovariance", "must be given too, since the other covariances count relative to it");
        }
        double[] variances = Arrays.stream(DefaultNoise.outputSizes(plant))
                .map(size -> size * size)
                .toArray();
        return new Semidefinite(plant.outputs()).read("measurementCovariance", variances);
    }

    private static double[][] processCovariance(
            Plant plant, DisturbanceModel model, EstimationOptions.Covariances given, double[] outputSizes) {
        double[][] onStates = given.process() != null
                ? new Semidefinite(plant.states()).read("processCovariance", given.process())
                : DefaultNoise.processCovariance(plant, outputSizes);
        double[][] onDisturbances = given.disturbance() != null
                ? new Semidefinite(model.count()).read("disturbanceCovariance", given.disturbance())
                : DefaultNoise.disturbanceCovariance(plant, model, outputSizes);
        double[][] both = new double[plant.states() + model.count()][plant.states() + model.count()];
        Matrices.assign(both, onStates);
        Matrices.place(both, plant.states(), plant.states(), Matrices.flat(onDisturbances), model.count());
        return both;
    }

    private static List<String> names(Plant plant, DisturbanceModel model) {
        return Stream.concat(
                        plant.names().states().stream(),
                        ModelDescription.numbered("disturbance", model.count()).stream())
                .toList();
    }
}
