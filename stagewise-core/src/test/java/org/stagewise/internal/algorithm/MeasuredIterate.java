package org.stagewise.internal.algorithm;

import org.stagewise.Problem;
import org.stagewise.Programs;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.RestPoint;
import org.stagewise.internal.model.Scaling;

/** An iterate that starts at rest and that a test moves by hand, with what measures it. */
final class MeasuredIterate {
    final Iterate iterate;
    final Residuals residuals;
    final Drift drift;

    private final Program program;

    MeasuredIterate(Problem problem) {
        program = Programs.of(problem);
        Operators operators = new Operators(program);
        RestPoint rest = new RestPoint(program, operators);
        Scaling scaling = new Scaling(program);
        iterate = new Iterate(program, operators);
        residuals = new Residuals(program, scaling, rest);
        drift = new Drift(program, operators, scaling, rest, iterate, residuals);
        rest.update();
        scaling.update(rest.gradient());
        iterate.refresh();
        residuals.calibrate(iterate);
    }

    /** Moves one input of the first stage. */
    void move(int input, double value, double multiplier) {
        int row = program.layout().variable(0, input);
        iterate.values[row] = value;
        iterate.y[row] = multiplier;
        iterate.refresh();
        residuals.measure(iterate);
    }
}
