package org.stagewise.control.internal.control;

import static org.stagewise.control.internal.control.Preview.EVERY_STEP;

import org.jspecify.annotations.Nullable;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.control.ControllerDesign.Tracked;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Semidefinite;
import org.stagewise.control.internal.models.Plant;

/**
 * The reference, weights and prices at each step of the horizon. What is tracked is {@code H x + offset}: the states,
 * or the model's outputs.
 */
public final class CostsAhead {
    final Preview trackedRows;
    final Preview tracking;
    final Preview input;
    final Preview rate;
    final Preview terminal;

    private final ControllerDesign design;
    private final Preview trackedOffsets;
    private final Preview reference;
    private final Preview statePrices;
    private final Preview inputPrices;
    private final Semidefinite trackingReader;
    private final Semidefinite inputReader;
    private final Semidefinite terminalReader;
    private final double[] wanted;
    private boolean onlyDiagonal;

    CostsAhead(ControllerDesign design, ModelAhead model, Changes matrices, Changes vectors) {
        this.design = design;
        ControllerDesign.Costs costs = design.costs();
        Plant.OperatingPoint point = design.plant().operatingPoint();
        boolean ofStates = costs.tracked() == Tracked.STATES;
        wanted = new double[design.trackedCount()];
        trackedRows = ofStates ? matrices.uniform(Matrices.flat(Matrices.identity(wanted.length))) : model.c;
        trackedOffsets = ofStates ? vectors.uniform(wanted) : model.outputOffsets;
        reference = vectors.preview(ofStates ? point.state() : point.output());
        tracking = matrices.preview(flatOrZero(costs.tracking(), wanted.length));
        input = matrices.preview(Matrices.flat(costs.input()));
        rate = matrices.preview(flatOrZero(costs.rate(), design.inputs()));
        terminal = matrices.uniform(flatOrZero(costs.terminal(), design.states()));
        statePrices = vectors.preview(costs.statePrices());
        inputPrices = vectors.preview(costs.inputPrices());
        trackingReader = new Semidefinite(wanted.length);
        inputReader = new Semidefinite(design.inputs());
        terminalReader = new Semidefinite(design.states());
    }

    public Preview reference() {
        return reference;
    }

    public Preview statePrices() {
        return statePrices;
    }

    public Preview inputPrices() {
        return inputPrices;
    }

    public void setTrackingWeight(int step, Tracked tracked, double[] weights) {
        String name = tracked == Tracked.STATES ? "stateCost" : "outputCost";
        if (tracked != design.costs().tracked()) {
            throw new IllegalStateException(name + ": this controller's reference is for its "
                    + (tracked == Tracked.STATES
                            ? "outputs, so change the outputCost"
                            : "states, so change the stateCost"));
        }
        tracking.set(step, read(trackingReader, name, weights));
    }

    public void setInputWeight(int step, double[] weights) {
        input.set(step, read(inputReader, "inputCost", weights));
    }

    public void setRateWeight(int step, double[] weights) {
        if (!design.isIncremental()) {
            throw Require.undeclared("inputRateCost");
        }
        rate.set(step, read(inputReader, "inputRateCost", weights));
    }

    public void setTerminalWeight(double[] weights) {
        if (design.costs().terminal() == null) {
            throw Require.undeclared("terminalCost");
        }
        terminal.set(EVERY_STEP, read(terminalReader, "terminalCost", weights));
    }

    /** From now on refuses a weight that the solver's diagonal structure could not take. */
    void allowOnlyDiagonalWeights() {
        onlyDiagonal = true;
    }

    boolean allows(double[][] weight) {
        return !onlyDiagonal || Matrices.isDiagonal(weight);
    }

    /** The reference for H x alone. The next call overwrites it. */
    double[] wanted(int step) {
        Dense.assign(wanted, reference.at(step));
        Dense.addMultiple(wanted, -1, trackedOffsets.at(step));
        return wanted;
    }

    private double[][] read(Semidefinite reader, String name, double[] weights) {
        double[][] weight = reader.read(name, weights);
        if (!allows(weight)) {
            throw Require.refusal(
                    name,
                    "is not diagonal, as all were when the controller was built. Build it with settings that have"
                            + " withStructure(Structure.DENSE).");
        }
        return weight;
    }

    private static double[] flatOrZero(double @Nullable [][] weight, int size) {
        return weight == null ? new double[size * size] : Matrices.flat(weight);
    }
}
