package org.stagewise.internal.algorithm;

import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;

/** A point with its products. Steps carry the products along, and {@link #refresh} removes their round-off. */
final class Iterate extends Point {
    /** Pz + q + M'lambda. */
    final double[] gradient;

    /** Pz + q + M'lambda + G'y. */
    final double[] stationarity;

    /** Mz - b. */
    final double[] defect;

    /** q; zero while only feasibility is in question. */
    double[] linearCost;

    private final Program program;
    private final Operators operators;
    private final RowKernels vectors;
    private final double[] noEqualities;
    private boolean fresh;

    Iterate(Program program, Operators operators) {
        super(program.layout());
        this.program = program;
        this.operators = operators;
        vectors = program.kernels().rows();
        gradient = program.layout().newVariables();
        stationarity = program.layout().newVariables();
        defect = program.layout().newEqualities();
        noEqualities = program.layout().newEqualities();
        linearCost = program.linearCost();
    }

    /** Computes every product from z, lambda and y. */
    void refresh() {
        operators.completeRows(values);
        operators.addCost(linearCost, values, gradient);
        operators.addEqualitiesTransposed(lambda, gradient);
        vectors.addScaled(noEqualities, -1, program.rightHandSide(), defect);
        operators.addEqualities(values, defect);
        multipliersChanged();
        fresh = true;
    }

    /** Refreshes, unless no step was taken since the last time. */
    void refreshIfMoved() {
        if (!fresh) {
            refresh();
        }
    }

    /** Follows a change of y. */
    void multipliersChanged() {
        operators.addRowsTransposed(gradient, y, stationarity);
    }

    /** Moves z and lambda. The caller then sets y. */
    void advance(Step step, double length) {
        vectors.addScaled(values, length, step.values, values);
        vectors.addScaled(lambda, length, step.direction.lambda(), lambda);
        vectors.addScaled(gradient, length, step.gradient(), gradient);
        if (length == 1) {
            System.arraycopy(step.direction.remainder(), 0, defect, 0, defect.length);
        } else {
            vectors.addScaled(defect, -length, defect, defect);
            vectors.addScaled(defect, length, step.direction.remainder(), defect);
        }
        fresh = false;
    }
}
