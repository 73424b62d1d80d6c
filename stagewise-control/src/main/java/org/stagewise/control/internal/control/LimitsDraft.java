package org.stagewise.control.internal.control;

import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.control.ControllerDesign.Rows;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.models.Plant;
import org.stagewise.control.internal.solving.Limits;

/** Collects and checks a builder's limits. */
public final class LimitsDraft {
    private final Plant plant;
    private Limits states;
    private Limits inputs;
    private Limits rates = Limits.none(0);
    private Rows outputs = Rows.NONE;
    private Rows mixed = Rows.NONE;
    private Rows terminal = Rows.NONE;

    public LimitsDraft(Plant plant) {
        this.plant = plant;
        states = Limits.none(plant.states());
        inputs = Limits.none(plant.inputs());
    }

    public void states(Bounds bounds) {
        states = Limits.of("stateBounds", bounds, plant.states());
    }

    public void inputs(Bounds bounds) {
        inputs = Limits.of("inputBounds", bounds, plant.inputs());
    }

    public void rates(Bounds bounds) {
        rates = Limits.of("inputRateBounds", bounds, plant.inputs());
    }

    public void outputs(Bounds bounds) {
        outputs = onOutputs("outputBounds", bounds, "");
    }

    public void outputs(double[][] c, Bounds bounds) {
        outputs = onStates("outputBounds", c, bounds);
    }

    public void terminal(Bounds bounds) {
        terminal = onOutputs("terminalBounds", bounds, "the final ");
    }

    public void terminal(double[][] c, Bounds bounds) {
        terminal = onStates("terminalBounds", c, bounds);
    }

    public void mixed(double[][] onStates, double[][] onInputs, Bounds bounds) {
        int size = Math.max(onStates.length, onInputs.length);
        double[][] stateRows = onStates.length > 0 ? onStates : new double[size][plant.states()];
        double[][] inputRows = onInputs.length > 0 ? onInputs : new double[size][plant.inputs()];
        Require.matrix("mixedBounds.onStates", stateRows, size, plant.states());
        Require.matrix("mixedBounds.onInputs", inputRows, size, plant.inputs());
        mixed = numbered("mixedBounds", stateRows, inputRows, bounds);
    }

    public ControllerDesign.Restrictions build() {
        return new ControllerDesign.Restrictions(states, inputs, rates, outputs, mixed, terminal);
    }

    private Rows onOutputs(String name, Bounds bounds, String prefix) {
        List<String> names =
                plant.names().outputs().stream().map(output -> prefix + output).toList();
        return new Rows(null, new double[names.size()][plant.inputs()], Limits.of(name, bounds, names.size()), names);
    }

    private Rows onStates(String name, double[][] c, Bounds bounds) {
        Require.matrix("C", c, c.length, plant.states());
        return numbered(name, c, new double[c.length][plant.inputs()], bounds);
    }

    private static Rows numbered(String name, double[][] onStates, double[][] onInputs, Bounds bounds) {
        List<String> names = IntStream.range(0, onStates.length)
                .mapToObj(row -> "row [" + row + "] of " + name)
                .toList();
        return new Rows(Matrices.copy(onStates), Matrices.copy(onInputs), Limits.of(name, bounds, names.size()), names);
    }
}
