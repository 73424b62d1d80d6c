package org.stagewise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.model.StageData;

/** Turns the fields that builders collected into checked stages, first to last. Equal arrays stay shared. */
final class StageAssembler {
    private static final StageFields NOTHING = new StageFields();

    private final StageFields common;
    private final Map<String, GivenArray> zeros = new HashMap<>();
    private ConvexityCheck convexity = new ConvexityCheck(0);
    private int convexityCapacity;
    private List<double[]> lastConvexCost = List.of();
    private @Nullable Stage plainStage;
    private @Nullable Stage previous;
    private int index;

    StageAssembler(StageFields common) {
        this.common = common;
    }

    /** The next stage, from its own fields over the common ones. */
    Stage next(@Nullable StageFields own) {
        if (own != null) {
            return advance(withDynamics(own));
        }
        if (plainStage == null || previous == null || plainStage.stateCount() != previous.nextStateCount()) {
            plainStage = withDynamics(NOTHING);
        }
        return advance(plainStage);
    }

    /** The stage after the last one with dynamics. */
    Stage terminal(StageFields own, int states) {
        StageFields.Dynamics none = new StageFields.Dynamics(states, GivenArray.zero(), GivenArray.zero());
        return assemble(own, NOTHING, none, 0, 0);
    }

    private Stage advance(Stage stage) {
        previous = stage;
        index++;
        return stage;
    }

    private Stage withDynamics(StageFields own) {
        StageFields.Dynamics dynamics = either(own.dynamics, common.dynamics);
        if (dynamics == null) {
            throw new InvalidProblemException(index, "A", "missing: every stage needs its dynamics");
        }
        int states = dynamics.states();
        int nextStates = dynamics.a().rowCount(states);
        if (nextStates == 0) {
            throw new InvalidProblemException(index, "A", "has no rows: the next stage needs a state");
        }
        if (previous != null && previous.nextStateCount() != states) {
            throw new InvalidProblemException(
                    index,
                    "A",
                    "has " + states + " columns, but the stage before gives " + previous.nextStateCount() + " states");
        }
        return assemble(own, common, dynamics, nextStates, dynamics.b().columnCount(nextStates));
    }

    /** The state's costs and bounds always come from the common fields; the rest comes from {@code inherited}. */
    private Stage assemble(
            StageFields own, StageFields inherited, StageFields.Dynamics dynamics, int nextStates, int inputs) {
        int states = dynamics.states();
        StageFields ofInputs = inputs == 0 ? NOTHING : inherited;
        StageFields.Constraints constraints = either(own.constraints, inherited.constraints);
        if (constraints == null) {
            constraints = new StageFields.Constraints(zero("constraints.C"), zero("constraints.D"), Bounds.none());
        }
        int rows = constraints.c().rowCount(states);
        rows = rows > 0 ? rows : constraints.d().rowCount(inputs > 0 ? inputs : commonInputs());
        GivenArray d = inputs == 0 && own.constraints == null ? null : constraints.d();
        StageData data = new StageData(
                states,
                inputs,
                rows,
                nextStates,
                read("A", dynamics.a(), nextStates, states),
                read("B", dynamics.b(), nextStates, inputs),
                read("c", either(own.dynamicsOffset, inherited.dynamicsOffset), nextStates, 1),
                read("Q", either(own.stateCost, common.stateCost), states, states),
                read("S", either(own.crossCost, ofInputs.crossCost), inputs, states),
                read("R", either(own.inputCost, ofInputs.inputCost), inputs, inputs),
                read("q", either(own.linearStateCost, common.linearStateCost), states, 1),
                read("r", either(own.linearInputCost, ofInputs.linearInputCost), inputs, 1),
                read("constraints.C", constraints.c(), rows, states),
                read("constraints.D", d, rows, inputs));
        requireConvex(data);
        return new Stage(
                data,
                bounds("stateBounds", either(own.stateBounds, common.stateBounds), states),
                bounds("inputBounds", either(own.inputBounds, ofInputs.inputBounds), inputs),
                bounds("constraints", constraints.bounds(), rows));
    }

    private int commonInputs() {
        StageFields.Dynamics dynamics = common.dynamics;
        return dynamics == null ? 0 : dynamics.b().columnCount(dynamics.a().rowCount(dynamics.states()));
    }

    private void requireConvex(StageData data) {
        List<double[]> cost = List.of(data.stateCost(), data.crossCost(), data.inputCost());
        if (cost.equals(lastConvexCost)) {
            return;
        }
        if (data.states() + data.inputs() > convexityCapacity) {
            convexityCapacity = data.states() + data.inputs();
            convexity = new ConvexityCheck(convexityCapacity);
        }
        convexity.require(index, data.stateCost(), data.crossCost(), data.inputCost(), data.states(), data.inputs());
        lastConvexCost = cost;
    }

    private double[] read(String field, @Nullable GivenArray given, int rows, int columns) {
        return (given == null ? zero(field) : given).read(index, field, rows, columns);
    }

    private GivenArray zero(String field) {
        return zeros.computeIfAbsent(field, unused -> GivenArray.zero());
    }

    private Bounds bounds(String field, @Nullable Bounds given, int size) {
        return given == null ? Bounds.none() : given.checked(index, field, size);
    }

    private static <T> @Nullable T either(@Nullable T own, @Nullable T inherited) {
        return own != null ? own : inherited;
    }
}
