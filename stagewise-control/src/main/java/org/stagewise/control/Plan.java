package org.stagewise.control;

import org.stagewise.Solution;

/** The trajectory of the last solved step, which outlives the steps that have no answer. */
final class Plan {
    private final double[][] states;
    private final double[][] inputs;
    private boolean exists;

    /** Steps since the plan was made, up to the horizon. */
    private int age;

    Plan(ControllerDesign design) {
        states = new double[design.horizon() + 1][design.states()];
        inputs = new double[design.horizon()][design.inputs()];
    }

    void adopt(ControlProblem problem, Solution solution) {
        for (int step = 0; step < states.length; step++) {
            problem.readState(solution, step, states[step]);
        }
        for (int step = 0; step < inputs.length; step++) {
            problem.readInput(solution, step, inputs[step]);
        }
        exists = true;
        age = 0;
    }

    void advance() {
        age = Math.min(age + 1, inputs.length);
    }

    void discard() {
        exists = false;
    }

    boolean exists() {
        return exists;
    }

    /** The state that many steps from now. The last one is held beyond the plan's end. */
    void state(int step, double[] into) {
        read(states, step, into);
    }

    /** The input that many steps from now. The last one is held beyond the plan's end. */
    void input(int step, double[] into) {
        read(inputs, step, into);
    }

    private void read(double[][] trajectory, int step, double[] into) {
        if (!exists) {
            throw new IllegalStateException("there is no plan: no step has been solved since the start or a reset");
        }
        if (step < 0 || step >= trajectory.length) {
            throw new IndexOutOfBoundsException(
                    "step: must be from 0 to " + (trajectory.length - 1) + ", found " + step);
        }
        Require.length("into", into, trajectory[0].length);
        Dense.assign(into, trajectory[Math.min(age + step, trajectory.length - 1)]);
    }
}
