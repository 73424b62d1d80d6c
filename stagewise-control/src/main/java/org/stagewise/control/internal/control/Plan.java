package org.stagewise.control.internal.control;

import java.util.List;
import org.stagewise.Solution;
import org.stagewise.control.LimitKind;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Dense;

/**
 * The trajectory of the last solved step, which outlives the steps that have no answer. It is read by the number of
 * steps from now, and its last values are held beyond its end.
 */
public final class Plan {
    /** A soft limit counts as passed beyond this many times the solver's tolerance. */
    private static final int TOLERANCES = 10;

    private final Horizon horizon;
    private final List<Limit> limits;
    private final double[][] states;
    private final double[][] inputs;
    private final double[][] outputs;

    /** By kind of limit, step and row. */
    private final double[][][] excesses;

    private final double[] rate;
    private boolean exists;

    /** Steps since the plan was made, up to the horizon. */
    private int age;

    Plan(Horizon horizon) {
        this.horizon = horizon;
        int steps = horizon.length();
        limits = horizon.limits().all();
        states = new double[steps + 1][horizon.design.states()];
        inputs = new double[steps][horizon.design.inputs()];
        outputs = new double[steps + 1][horizon.design.plant().outputs()];
        excesses = limits.stream()
                .map(limit -> new double[steps + 1][limit.size()])
                .toArray(double[][][]::new);
        rate = new double[horizon.design.inputs()];
    }

    void adopt(ControlProblem problem, Solution solution, double[] previousInput) {
        for (int step = 0; step < states.length; step++) {
            problem.readState(solution, step, states[step]);
            Dense.assign(outputs[step], horizon.model().outputOffsets.at(step));
            Dense.addProduct(outputs[step], 1, horizon.model().c.at(step), states[step]);
            if (step < inputs.length) {
                problem.readInput(solution, step, inputs[step]);
                Dense.assign(rate, inputs[step]);
                Dense.addMultiple(rate, -1, step == 0 ? previousInput : inputs[step - 1]);
            }
            measureExcesses(step);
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

    /** Whether there is a plan that has not run out. */
    boolean coversThePresent() {
        return exists && age < inputs.length;
    }

    public void state(int step, double[] into) {
        read(states, step, into);
    }

    public void input(int step, double[] into) {
        read(inputs, step, into);
    }

    public void output(int step, double[] into) {
        read(outputs, step, into);
    }

    public void excess(LimitKind kind, int step, double[] into) {
        read(excesses[indexOf(horizon.limits().of(kind))], step, into);
    }

    /** A sentence for each row whose soft limit the plan passes, if it is this step's plan. */
    String remarks() {
        StringBuilder sentences = new StringBuilder();
        for (int kind = 0; exists && age == 0 && kind < limits.size(); kind++) {
            double[][] byStep = excesses[kind];
            for (int row = 0; row < limits.get(kind).size(); row++) {
                int worst = 0;
                for (int step = 1; step < byStep.length; step++) {
                    worst = Math.abs(byStep[step][row]) > Math.abs(byStep[worst][row]) ? step : worst;
                }
                if (Math.abs(byStep[worst][row])
                        > TOLERANCES * horizon.design.settings().absoluteTolerance()) {
                    sentences.append(
                            Sentences.excess(limits.get(kind).rows().names().get(row), byStep[worst][row], worst));
                }
            }
        }
        return sentences.toString();
    }

    private void measureExcesses(int step) {
        int rates = indexOf(horizon.limits().rates());
        for (int kind = 0; kind < limits.size(); kind++) {
            Limit limit = limits.get(kind);
            double[] input = kind == rates ? rate : inputs[Math.min(step, inputs.length - 1)];
            for (int row = 0; limit.isSoft() && row < limit.size(); row++) {
                excesses[kind][step][row] = limit.excess(step, row, states[step], input);
            }
        }
    }

    private int indexOf(Limit limit) {
        return limits.indexOf(limit);
    }

    private void read(double[][] trajectory, int step, double[] into) {
        if (!exists) {
            throw new IllegalStateException("there is no plan: no step has been solved since the start or a reset");
        }
        Require.step(step, trajectory.length - 1);
        Require.length("into", into, trajectory[0].length);
        Dense.assign(into, trajectory[Math.min(age + step, trajectory.length - 1)]);
    }
}
