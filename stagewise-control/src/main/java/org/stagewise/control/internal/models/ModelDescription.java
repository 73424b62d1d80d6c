package org.stagewise.control.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;

/**
 * What the user has said about a model, checked. Its inputs include the measured disturbances, and its states exclude
 * those of the dead times. Each {@code with} method returns a changed copy.
 */
public final class ModelDescription {
    private final Dynamics undelayed;
    private SampledDynamics sampled;
    private double @Nullable [][] c;
    private int[] measured = {};
    private double @Nullable [] restingState;
    private double[] restingInputs;
    private double @Nullable [] restingOutputs;
    private List<String> stateNames;
    private List<String> inputNames = List.of();
    private List<String> outputNames = List.of();

    private ModelDescription(Dynamics dynamics, SampledDynamics sampled) {
        undelayed = dynamics;
        this.sampled = sampled;
        restingInputs = new double[dynamics.inputs()];
        stateNames = numbered("x", dynamics.states());
    }

    public static ModelDescription discrete(double[][] a, double[][] b) {
        return of(Dynamics.of(a, b, Dynamics.DISCRETE));
    }

    public static ModelDescription continuous(double[][] a, double[][] b, double dt) {
        return of(Dynamics.of(a, b, Dynamics.step(dt)));
    }

    public static ModelDescription table(double[][] gains, double[][] lags, double[][] deadTimes, double dt) {
        ProcessTable table = ProcessTable.of(gains, lags, deadTimes, Dynamics.step(dt));
        return of(table.dynamics()).withOutputs(table.c());
    }

    public static List<String> numbered(String vector, int size) {
        return IntStream.range(0, size).mapToObj(i -> vector + "[" + i + "]").toList();
    }

    public ModelDescription withOutputs(double[][] rows) {
        Require.matrix("C", rows, rows.length, undelayed.states());
        if (restingOutputs != null || !outputNames.isEmpty()) {
            throw new IllegalStateException("withOutputs must come before withOperatingPoint and withOutputNames");
        }
        return changed(copy -> copy.c = Matrices.copy(rows));
    }

    public ModelDescription withDeadTimes(double[] deadTimes) {
        return changed(copy -> copy.sampled = new SampledDynamics(undelayed.delayed(deadTimes)));
    }

    public ModelDescription withMeasuredDisturbances(int[] columns) {
        for (int i = 0; i < columns.length; i++) {
            if (columns[i] < 0 || columns[i] >= undelayed.inputs() || (i > 0 && columns[i] <= columns[i - 1])) {
                throw Require.refusal(
                        "measuredDisturbances",
                        "expected rising indices of inputs, from 0 to " + (undelayed.inputs() - 1) + ", found "
                                + Arrays.toString(columns));
            }
        }
        return changed(copy -> copy.measured = columns.clone());
    }

    public ModelDescription withOperatingPoint(double[] inputs, double[] outputs) {
        Require.vector("operating inputs", inputs, undelayed.inputs());
        Require.vector("operating outputs", outputs, outputs());
        return changed(copy -> {
            copy.restingInputs = inputs.clone();
            copy.restingOutputs = outputs.clone();
        });
    }

    public ModelDescription withOperatingState(double[] state) {
        Require.vector("operating state", state, undelayed.states());
        return changed(copy -> copy.restingState = state.clone());
    }

    public ModelDescription withStateNames(String[] names) {
        return changed(copy -> copy.stateNames = names("stateNames", names, undelayed.states()));
    }

    public ModelDescription withInputNames(String[] names) {
        return changed(copy -> copy.inputNames = names("inputNames", names, undelayed.inputs()));
    }

    public ModelDescription withOutputNames(String[] names) {
        return changed(copy -> copy.outputNames = names("outputNames", names, outputs()));
    }

    public boolean hasOwnOutputs() {
        return c != null;
    }

    public Plant plant() {
        int[] controlled = IntStream.range(0, undelayed.inputs())
                .filter(k -> Arrays.binarySearch(measured, k) < 0)
                .toArray();
        double[] state = operatingState();
        double[][] onStates = new double[outputs()][state.length];
        Matrices.assign(onStates, c != null ? c : Matrices.identity(undelayed.states()));

        double[] offset = new double[state.length];
        Arrays.setAll(
                offset, i -> state[i] - Dense.dot(sampled.a()[i], state) - Dense.dot(sampled.b()[i], restingInputs));
        double[] throughC = new double[outputs()];
        Dense.multiply(throughC, onStates, state);
        double[] output = Objects.requireNonNullElse(restingOutputs, throughC);
        double[] outputOffset = output.clone();
        Dense.addMultiple(outputOffset, -1, throughC);

        return new Plant(
                sampled.a(),
                columns(sampled.b(), controlled),
                columns(sampled.b(), measured),
                offset,
                onStates,
                outputOffset,
                sampled.pastInputs(),
                new Plant.OperatingPoint(
                        state, entries(restingInputs, controlled), entries(restingInputs, measured), output),
                allNames(controlled));
    }

    private double[] operatingState() {
        double[] state = new double[sampled.a().length];
        if (restingState != null) {
            Dense.assign(state, restingState);
        } else if (c == null && restingOutputs != null) {
            Dense.assign(state, restingOutputs);
        }
        for (int k = 0; k < restingInputs.length; k++) {
            int newest = sampled.stateOf(k, 1);
            Arrays.fill(state, newest, newest + sampled.pastInputs()[k], restingInputs[k]);
        }
        return state;
    }

    private Plant.Names allNames(int[] controlled) {
        List<String> states = new ArrayList<>(stateNames);
        List<String> inputs = new ArrayList<>();
        for (int k = 0; k < undelayed.inputs(); k++) {
            int place = Arrays.binarySearch(controlled, k);
            String unnamed = place >= 0 ? "u[" + place + "]" : "v[" + Arrays.binarySearch(measured, k) + "]";
            String name = inputNames.isEmpty() ? unnamed : inputNames.get(k);
            if (place >= 0) {
                inputs.add(name);
            }
            for (int age = 1; age <= sampled.pastInputs()[k]; age++) {
                states.add(name + " delayed by " + age);
            }
        }
        List<String> unnamedOutputs = c == null ? stateNames : numbered("y", outputs());
        return new Plant.Names(states, inputs, outputNames.isEmpty() ? unnamedOutputs : outputNames);
    }

    private int outputs() {
        return c == null ? undelayed.states() : c.length;
    }

    private ModelDescription changed(Consumer<ModelDescription> change) {
        ModelDescription copy = new ModelDescription(undelayed, sampled);
        copy.c = c;
        copy.measured = measured;
        copy.restingState = restingState;
        copy.restingInputs = restingInputs;
        copy.restingOutputs = restingOutputs;
        copy.stateNames = stateNames;
        copy.inputNames = inputNames;
        copy.outputNames = outputNames;
        change.accept(copy);
        return copy;
    }

    private static ModelDescription of(Dynamics dynamics) {
        return new ModelDescription(dynamics, new SampledDynamics(dynamics));
    }

    private static List<String> names(String field, String[] names, int expected) {
        if (names.length != expected) {
            throw Require.refusal(field, "expected " + expected + " names, found " + names.length);
        }
        return List.of(names);
    }

    private static double[][] columns(double[][] matrix, int[] indices) {
        return Arrays.stream(matrix).map(row -> entries(row, indices)).toArray(double[][]::new);
    }

    private static double[] entries(double[] vector, int[] indices) {
        return Arrays.stream(indices).mapToDouble(k -> vector[k]).toArray();
    }
}
