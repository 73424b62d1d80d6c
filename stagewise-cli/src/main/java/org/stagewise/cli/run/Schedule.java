package org.stagewise.cli.run;

import org.stagewise.Problem;
import org.stagewise.Stage;
import org.stagewise.StageBuilder;
import org.stagewise.TerminalBuilder;
import org.stagewise.io.ProblemFile;

/** Which of a file's stages each step of a closed loop solves. */
public sealed interface Schedule {
    /** The file's stage that is the plant at a step, and the first that the step solves. */
    int firstStage(int step);

    /** The problem of a step, but for its initial state. */
    Problem problem(int step);

    /** Every step solves the whole file. */
    record Repeated(Problem whole) implements Schedule {
        @Override
        public int firstStage(int step) {
            return 0;
        }

        @Override
        public Problem problem(int step) {
            return whole;
        }
    }

    /** Step k solves stages k to k + length - 1, and the stage after them gives the terminal cost and bounds. */
    record Window(ProblemFile source, int length) implements Schedule {
        @Override
        public int firstStage(int step) {
            return step;
        }

        @Override
        public Problem problem(int step) {
            Problem whole = source.problem();
            Problem.Builder builder = Problem.builder(length);
            for (int j = 0; j < length; j++) {
                Stage stage = whole.stage(step + j);
                builder.stage(j, to -> copy(stage, to));
            }
            return builder.terminal(to -> end(step + length, to))
                    .initialState(whole.initialState().orElseThrow())
                    .build();
        }

        private static void copy(Stage stage, StageBuilder to) {
            to.dynamics(stage.stateMatrix(), stage.inputMatrix())
                    .dynamicsOffset(stage.dynamicsOffset())
                    .stateCost(stage.stateCost())
                    .crossCost(stage.crossCost())
                    .inputCost(stage.inputCost())
                    .linearStateCost(stage.linearStateCost())
                    .linearInputCost(stage.linearInputCost())
                    .stateBounds(stage.stateBounds())
                    .inputBounds(stage.inputBounds())
                    .constraints(
                            stage.constraintStateMatrix(), stage.constraintInputMatrix(), stage.constraintBounds());
        }

        /** The input is taken to be at its reference, which a cross cost has folded into q. */
        private void end(int index, TerminalBuilder to) {
            Stage stage = source.problem().stage(index);
            double[] linear = stage.linearStateCost();
            double[][] cross = stage.crossCost();
            double[] input = source.inputReference(index).orElse(new double[0]);
            for (int k = 0; k < input.length; k++) {
                for (int i = 0; i < linear.length; i++) {
                    linear[i] += input[k] * cross[k][i];
                }
            }
            to.stateCost(stage.stateCost()).linearStateCost(linear).stateBounds(stage.stateBounds());
            if (index == source.problem().horizon()) {
                to.constraints(stage.constraintStateMatrix(), stage.constraintBounds());
            }
        }
    }
}
