package org.stagewise.control.internal.control;

import static org.stagewise.control.internal.control.Preview.EVERY_STEP;

import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.models.Plant;

/**
 * The model at each step of the horizon, with its disturbances: {@code x+ = A x + B u + stateOffsets} and {@code y = C
 * x + outputOffsets}.
 */
public final class ModelAhead {
    final Preview a;
    final Preview b;
    final Preview c;

    /** All that is added to the next state: the operating point, and measured, known and estimated disturbances. */
    final Preview stateOffsets;

    /** Likewise for the outputs. */
    final Preview outputOffsets;

    private final Plant first;
    private final int horizon;
    private final Preview e;
    private final Preview ownOffset;
    private final Preview ownOutputOffset;
    private final Preview measured;
    private final Preview known;
    private final Preview estimatedOnStates;
    private final Preview estimatedOnOutputs;
    private final double[] noDisturbance;
    private final double[] stateSum;
    private final double[] outputSum;

    ModelAhead(Plant plant, int horizon, Changes matrices, Changes vectors) {
        first = plant;
        this.horizon = horizon;
        noDisturbance = new double[plant.states()];
        stateSum = new double[plant.states()];
        outputSum = new double[plant.outputs()];
        a = matrices.preview(Matrices.flat(plant.a()));
        b = matrices.preview(Matrices.flat(plant.b()));
        c = matrices.preview(Matrices.flat(plant.c()));
        e = vectors.preview(Matrices.flat(plant.e()));
        ownOffset = vectors.preview(plant.offset());
        ownOutputOffset = vectors.preview(plant.outputOffset());
        measured = vectors.preview(plant.operatingPoint().disturbance());
        known = vectors.preview(noDisturbance);
        estimatedOnStates = vectors.uniform(stateSum);
        estimatedOnOutputs = vectors.uniform(outputSum);
        stateOffsets = vectors.preview(plant.offset());
        outputOffsets = vectors.preview(plant.outputOffset());
    }

    public Preview measuredDisturbance() {
        return measured;
    }

    public Preview knownDisturbance() {
        return known;
    }

    public void setPlant(int step, Plant plant) {
        first.requireSameVariables(plant);
        setDynamics(step, plant.a(), plant.b(), plant.offset());
        setOutputs(step, plant.c(), plant.outputOffset());
        e.set(step, plant.e());
    }

    public void setDynamics(int step, double[][] newA, double[][] newB, double[] offset) {
        first.requireDynamics(newA, newB, offset);
        a.set(step, newA);
        b.set(step, newB);
        ownOffset.set(step, offset);
    }

    public void setOutputs(int step, double[][] newC, double[] offset) {
        Require.matrix("C", newC, first.outputs(), first.states());
        Require.vector("offset", offset, first.outputs());
        c.set(step, newC);
        ownOutputOffset.set(step, offset);
    }

    void forgetDisturbances() {
        measured.set(EVERY_STEP, first.operatingPoint().disturbance());
        known.set(EVERY_STEP, noDisturbance);
    }

    void setEstimatedDisturbances(double[] onStates, double[] onOutputs) {
        estimatedOnStates.set(EVERY_STEP, onStates);
        estimatedOnOutputs.set(EVERY_STEP, onOutputs);
    }

    /** The part of a step's state offset that is not estimated. The next call overwrites it. */
    double[] knownOffset(int step) {
        Dense.assign(stateSum, ownOffset.at(step));
        Dense.addProduct(stateSum, 1, e.at(step), measured.at(step));
        Dense.addMultiple(stateSum, 1, known.at(step));
        return stateSum;
    }

    /** Likewise for the outputs. */
    double[] knownOutputOffset(int step) {
        Dense.assign(outputSum, ownOutputOffset.at(step));
        return outputSum;
    }

    void sumOffsets() {
        for (int step = 0; step <= horizon; step++) {
            Dense.addMultiple(knownOffset(step), 1, estimatedOnStates.at(step));
            stateOffsets.set(step, stateSum);
            Dense.addMultiple(knownOutputOffset(step), 1, estimatedOnOutputs.at(step));
            outputOffsets.set(step, outputSum);
        }
    }
}
