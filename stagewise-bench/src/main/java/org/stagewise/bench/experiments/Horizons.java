package org.stagewise.bench.experiments;

import org.stagewise.Problem;
import org.stagewise.Stage;

/** Changes the horizon of a problem. */
final class Horizons {
    private Horizons() {}

    /** Takes a problem with a given initial state, all of whose stages are equal but for the last. */
    static Problem resized(Problem problem, int horizon) {
        Stage own = problem.stage(1);
        Stage last = problem.stage(problem.horizon());
        return Problem.builder(horizon)
                .everyStage(stage -> stage.dynamics(own.stateMatrix(), own.inputMatrix())
                        .dynamicsOffset(own.dynamicsOffset())
                        .stateCost(own.stateCost())
                        .inputCost(own.inputCost())
                        .crossCost(own.crossCost())
                        .linearStateCost(own.linearStateCost())
                        .linearInputCost(own.linearInputCost())
                        .stateBounds(own.stateBounds())
                        .inputBounds(own.inputBounds())
                        .constraints(own.constraintStateMatrix(), own.constraintInputMatrix(), own.constraintBounds()))
                .terminal(stage -> stage.stateCost(last.stateCost())
                        .linearStateCost(last.linearStateCost())
                        .stateBounds(last.stateBounds())
                        .constraints(last.constraintStateMatrix(), last.constraintBounds()))
                .initialState(problem.initialState().orElseThrow())
                .build();
    }
}
