package org.stagewise;

import static org.stagewise.InvalidProblemException.NO_STAGE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A convex quadratic program over a horizon of N stages and a terminal one. Immutable, and checked when built.
 *
 * <pre>
 * minimise    sum_j [ 1/2 x'Qx + u'Sx + 1/2 u'Ru + q'x + r'u ] + 1/2 x_N'Q x_N + q'x_N + soft penalties + constant
 * subject to  x_0 = x0,   x_{j+1} = A x_j + B u_j + c,   bounds on x_j and u_j,   lower &lt;= C x_j + D u_j &lt;= upper
 * </pre>
 */
public final class Problem {
    private static final int MAX_HORIZON = 1_000_000;

    private final List<Stage> stages;
    private final double @Nullable [] initialState;
    private final double constant;

    private Problem(List<Stage> stages, double @Nullable [] initialState, double constant) {
        this.stages = stages;
        this.initialState = initialState;
        this.constant = constant;
    }

    /**
     * {@return a builder for a problem}
     *
     * @param horizon the number N of stages with dynamics, from 1 to 1,000,000
     * @throws InvalidProblemException if the horizon is outside that range
     */
    public static Builder builder(int horizon) {
        if (horizon < 1 || horizon > MAX_HORIZON) {
            throw new InvalidProblemException(
                    NO_STAGE, "horizon", "must be from 1 to " + MAX_HORIZON + ", found " + horizon);
        }
        return new Builder(horizon);
    }

    /** {@return the number N of stages with dynamics} */
    public int horizon() {
        return stages.size() - 1;
    }

    /**
     * {@return a stage}
     *
     * @param index from 0 to the horizon, which is the terminal stage
     */
    public Stage stage(int index) {
        return stages.get(index);
    }

    /** {@return a copy of the initial state, or nothing if it is free} */
    public Optional<double[]> initialState() {
        return Optional.ofNullable(initialState).map(double[]::clone);
    }

    /** {@return the number that is added to the objective} */
    public double constant() {
        return constant;
    }

    /**
     * {@return this problem from another initial state}
     *
     * @param x0 the initial state
     * @throws InvalidProblemException if it has the wrong length or is not finite
     */
    public Problem withInitialState(double... x0) {
        Checks.vector(NO_STAGE, "x0", x0, stage(0).stateCount());
        return new Problem(stages, x0.clone(), constant);
    }

    /** The first stages and the terminal one, if the horizon is longer and their sizes fit; otherwise this problem. */
    Problem shortened(int horizon) {
        if (horizon >= horizon()
                || stage(horizon).stateCount() != stage(horizon()).stateCount()) {
            return this;
        }
        List<Stage> kept = new ArrayList<>(stages.subList(0, horizon));
        kept.add(stage(horizon()));
        return new Problem(kept, initialState, constant);
    }

    /** Collects the stages of a problem. A field set for one stage replaces the common one, in whichever order. */
    public static final class Builder {
        private final int horizon;
        private final StageFields common = new StageFields();
        private final Map<Integer, StageFields> own = new HashMap<>();
        private final StageFields terminal = new StageFields();
        private double @Nullable [] initialState;
        private double constant;

        private Builder(int horizon) {
            this.horizon = horizon;
        }

        /**
         * Sets fields common to stages 0 to N-1. Those that concern inputs do not apply to a stage without any.
         *
         * @param fields sets the fields; it is called once
         * @return this builder
         */
        public Builder everyStage(Consumer<StageBuilder> fields) {
            fields.accept(new StageBuilder(common));
            return this;
        }

        /**
         * Sets fields of one stage.
         *
         * @param index from 0 to N-1
         * @param fields sets the fields
         * @return this builder
         */
        public Builder stage(int index, Consumer<StageBuilder> fields) {
            Objects.checkIndex(index, horizon);
            fields.accept(new StageBuilder(own.computeIfAbsent(index, unused -> new StageFields())));
            return this;
        }

        /**
         * Sets fields of the terminal stage.
         *
         * @param fields sets the fields
         * @return this builder
         */
        public Builder terminal(Consumer<TerminalBuilder> fields) {
            fields.accept(new TerminalBuilder(terminal));
            return this;
        }

        /**
         * Fixes the initial state. Without this call it is free, as in estimation, and stage 0's state bounds apply.
         *
         * @param x0 the initial state
         * @return this builder
         */
        public Builder initialState(double... x0) {
            initialState = x0.clone();
            return this;
        }

        /**
         * Sets a number that is added to the objective.
         *
         * @param value the number
         * @return this builder
         */
        public Builder constant(double value) {
            constant = value;
            return this;
        }

        /**
         * {@return the problem}
         *
         * @throws InvalidProblemException for a wrong shape, a number that is not finite, crossed bounds, or a cost
         *     that is not symmetric positive semidefinite beyond round-off
         */
        public Problem build() {
            StageAssembler assembler = new StageAssembler(common);
            List<Stage> stages = new ArrayList<>(horizon + 1);
            for (int j = 0; j < horizon; j++) {
                stages.add(assembler.next(own.get(j)));
            }
            stages.add(assembler.terminal(terminal, stages.get(horizon - 1).nextStateCount()));
            if (!Double.isFinite(constant)) {
                throw new InvalidProblemException(NO_STAGE, "constant", "is " + constant);
            }
            Problem free = new Problem(stages, null, constant);
            return initialState == null ? free : free.withInitialState(initialState);
        }
    }
}
