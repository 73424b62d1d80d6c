package org.stagewise.control;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;

/**
 * Translates between a controller's terms and the solver's. The solver's state z is x, or (x, previous input) in
 * {@linkplain ControllerDesign#inIncrements incremental form}, where the input of step j is part of z at stage j + 1.
 */
final class ControlProblem {
    private static final double[][] NONE = {};

    private final int states;
    private final int inputs;
    private final boolean incremental;
    private final Problem problem;

    // The linear costs are these times the targets: 1/2 (z - t)'Q (z - t) = 1/2 z'Qz - (Q t)'z + constant.
    private final double[][] minusStateCost;
    private final double[][] minusInputCost;
    private final double[][] minusTerminalCost;

    private final double[] z;
    private final double[] u;
    private final double[] stateGradient;
    private final double[] inputGradient;
    private final double[] offset;

    ControlProblem(ControllerDesign design) {
        states = design.states();
        inputs = design.inputs();
        incremental = design.needsPreviousInput();
        ControllerDesign form = incremental ? design.inIncrements() : design;
        RealMatrix given = form.terminalCost();
        RealMatrix terminalCost =
                given != null ? given : new Riccati(form.a(), form.b(), form.stateCost(), form.inputCost()).solve();
        problem = describe(form, terminalCost);
        minusStateCost = form.stateCost().scalarMultiply(-1).getData();
        minusInputCost = form.inputCost().scalarMultiply(-1).getData();
        minusTerminalCost = terminalCost.scalarMultiply(-1).getData();
        z = new double[form.states()];
        u = new double[inputs];
        stateGradient = new double[form.states()];
        inputGradient = new double[inputs];
        offset = new double[form.states()];
    }

    private static Problem describe(ControllerDesign form, RealMatrix terminalCost) {
        double[][] a = form.a().getData();
        Problem.Builder builder = Problem.builder(form.horizon())
                .everyStage(stage -> stage.dynamics(a, form.b().getData())
                        .stateCost(form.stateCost().getData())
                        .inputCost(form.inputCost().getData())
                        .stateBounds(form.stateLimits().toBounds())
                        .inputBounds(form.inputLimits().toBounds()))
                .terminal(terminal -> terminal.stateCost(terminalCost.getData()))
                .initialState(new double[form.states()]);
        for (int j = form.controlHorizon(); j < form.horizon(); j++) {
            builder.stage(j, stage -> stage.dynamics(a, NONE));
        }
        ControllerDesign.Outputs outputs = form.outputs();
        if (outputs != null) {
            double[][] c = outputs.c().getData();
            Bounds bounds = outputs.limits().toBounds();
            // No input can change the present output, so a measurement beyond its limits must not count.
            builder.everyStage(stage -> stage.constraints(c, NONE, bounds))
                    .stage(0, stage -> stage.constraints(c, NONE, Bounds.none()))
                    .terminal(terminal -> terminal.constraints(c, bounds));
        }
        return builder.build();
    }

    Problem problem() {
        return problem;
    }

    void setStart(Solver solver, double[] state, double[] previousInput) {
        Dense.assign(z, state);
        placeInput(previousInput);
        solver.setInitialState(z);
    }

    void setTargets(Solver solver, Targets targets) {
        for (int step = 0; step < problem.horizon(); step++) {
            Dense.assign(offset, targets.disturbance().at(step));
            solver.setDynamicsOffset(step, offset);

            targets.input(step, u);
            placeInput(u);
            if (!incremental) {
                Dense.multiply(inputGradient, minusInputCost, u);
                solver.setLinearInputCost(step, inputGradient);
            }

            if (step + 1 < problem.horizon()) {
                Dense.assign(z, targets.reference().at(step + 1));
                Dense.multiply(stateGradient, minusStateCost, z);
            } else {
                targets.finalState(z);
                Dense.multiply(stateGradient, minusTerminalCost, z);
            }
            solver.setLinearStateCost(step + 1, stateGradient);
        }
    }

    void readState(Solution solution, int step, double[] into) {
        solution.state(step, z);
        System.arraycopy(z, 0, into, 0, states);
    }

    void readInput(Solution solution, int step, double[] into) {
        if (incremental) {
            solution.state(step + 1, z);
            System.arraycopy(z, states, into, 0, inputs);
        } else {
            solution.input(step, into);
        }
    }

    String explain(Solution solution) {
        if (!incremental) {
            return solution.explanation();
        }
        List<String> stateNames = Stream.concat(names("x", states), names("the previous u", inputs))
                .toList();
        return solution.explanation(stateNames, names("the rate of u", inputs).toList());
    }

    private void placeInput(double[] input) {
        if (incremental) {
            System.arraycopy(input, 0, z, states, inputs);
        }
    }

    private static Stream<String> names(String vector, int size) {
        return IntStream.range(0, size).mapToObj(i -> vector + "[" + i + "]");
    }
}
