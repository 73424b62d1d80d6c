package org.stagewise.control.internal.control;

import java.util.List;
import java.util.function.Function;
import org.stagewise.Bounds;
import org.stagewise.Conflict;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.control.internal.solving.ConflictReport;
import org.stagewise.control.internal.solving.Limits;

/** The limits in the solver's terms, and the way back from its conflicts to the user's rows and steps. */
final class StageLimits {
    private static final double[][] NONE = {};

    private final ControllerDesign design;
    private final Function<Limit, Limits> penalties;
    private final Group states;
    private final Group inputs;
    private final Group rows;
    private final Group lastRows;

    /** Takes the penalties of each kind of limit from the function. */
    StageLimits(Horizon horizon, Function<Limit, Limits> penalties) {
        this.penalties = penalties;
        design = horizon.design;
        LimitsAhead limits = horizon.limits();
        Part outputs = new Part(limits.outputs(), 0);
        Part mixed = new Part(limits.mixed(), 0);
        Part ownStates = new Part(limits.states(), 0);
        boolean incremental = design.isIncremental();
        states = new Group(incremental ? List.of(ownStates, new Part(limits.inputs(), 1)) : List.of(ownStates));
        inputs = new Group(List.of(new Part(incremental ? limits.rates() : limits.inputs(), 0)));
        rows = new Group(List.of(outputs, mixed));
        lastRows = new Group(List.of(outputs, mixed, new Part(limits.terminal(), 0)));
    }

    void describe(Problem.Builder builder) {
        builder.everyStage(stage -> stage.stateBounds(states.bounds(1)).inputBounds(inputs.bounds(0)));
        if (rows.size() > 0) {
            rows.fillMatrices(0);
            int typical = Math.min(1, design.horizon() - 1);
            builder.everyStage(stage -> stage.constraints(rows.onStates, rows.onInputs, rows.bounds(typical)))
                    .stage(0, stage -> stage.constraints(rows.onStates, rows.onInputs, rows.bounds(0)));
        }
        if (lastRows.size() > 0) {
            lastRows.fillMatrices(design.horizon());
            builder.terminal(last -> last.constraints(lastRows.onStates, lastRows.bounds(design.horizon())));
        }
    }

    void loadMatrices(Solver solver) {
        for (int stage = 0; stage <= design.horizon(); stage++) {
            Group group = rowsAt(stage);
            group.fillMatrices(stage);
            solver.setConstraintMatrices(stage, group.onStates, design.moves().movesAt(stage) ? group.onInputs : NONE);
        }
    }

    void loadVectors(Solver solver) {
        for (int stage = 0; stage <= design.horizon(); stage++) {
            if (stage > 0) {
                states.fillLimits(stage);
                solver.setStateBounds(stage, states.lower, states.upper);
            }
            if (design.moves().movesAt(stage)) {
                inputs.fillLimits(stage);
                solver.setInputBounds(stage, inputs.lower, inputs.upper);
            }
            Group group = rowsAt(stage);
            group.fillLimits(stage);
            solver.setConstraintBounds(stage, group.lower, group.upper);
        }
    }

    ConflictReport.Source sourceOf(Conflict conflict) {
        Group group = switch (conflict.kind()) {
            case STATE -> states;
            case INPUT -> inputs;
            case CONSTRAINT -> rowsAt(conflict.stage());
        };
        int row = conflict.index();
        int index = 0;
        for (; row >= group.parts[index].limit.size(); index++) {
            row -= group.parts[index].limit.size();
        }
        Limit limit = group.parts[index].limit;
        int step = conflict.stage() - group.parts[index].lag;
        return new ConflictReport.Source(
                limit.rows().names().get(row), step, conflict.limit() + limit.offset(step, row));
    }

    private Group rowsAt(int stage) {
        return stage < design.horizon() ? rows : lastRows;
    }

    /** A kind of limit whose step j is at stage j + lag. */
    private record Part(Limit limit, int lag) {}

    /** The kinds of limit that make up a stage's state bounds, its input bounds or its constraint rows. */
    private final class Group {
        private final Part[] parts;
        private final Limits built;
        private final double[] lower;
        private final double[] upper;
        private final double[][] onStates;
        private final double[][] onInputs;

        Group(List<Part> parts) {
            this.parts = parts.toArray(Part[]::new);
            built = parts.stream().map(part -> penalties.apply(part.limit)).reduce(Limits.none(0), Limits::followedBy);
            lower = new double[built.size()];
            upper = new double[built.size()];
            onStates = new double[built.size()][design.solverStates()];
            onInputs = new double[built.size()][design.inputs()];
        }

        int size() {
            return built.size();
        }

        Bounds bounds(int stage) {
            fillLimits(stage);
            return built.toBounds(lower, upper);
        }

        void fillLimits(int stage) {
            int row = 0;
            for (Part part : parts) {
                for (int i = 0; i < part.limit.size(); i++, row++) {
                    lower[row] = part.limit.lower(stage - part.lag, i);
                    upper[row] = part.limit.upper(stage - part.lag, i);
                }
            }
        }

        /** In incremental form the input is the previous one, which is a state, plus its change. */
        void fillMatrices(int stage) {
            int own = design.states();
            int count = design.inputs();
            int row = 0;
            for (Part part : parts) {
                for (int i = 0; i < part.limit.size(); i++, row++) {
                    System.arraycopy(part.limit.rows().onStates().at(stage), i * own, onStates[row], 0, own);
                    System.arraycopy(part.limit.rows().onInputs().at(stage), i * count, onInputs[row], 0, count);
                    System.arraycopy(onInputs[row], 0, onStates[row], own, onStates[row].length - own);
                }
            }
        }
    }
}
