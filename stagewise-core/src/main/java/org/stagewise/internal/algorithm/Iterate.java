package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Vectors;

/** A point with its products. Steps carry the products along, and {@link #refresh} removes their round-off. */
final class Iterate extends Point {
    /** Pz + q + M'lambda. */
    final double[] gradient;

    /** Pz + q + M'lambda + G'y. */
    final double[] stationarity;

    /** Mz - b. */
    final double[] defect;

    private final Program program;
    private final Operators operators;
    private final Vectors vectors;
    private final double[] zeros;
    private boolean onlyFeasibility;
    private boolean fresh;

    Iterate(Program program, Operators operators) {
        this(
                program,
                operators,
                program.layout().newVariables(),
                program.layout().newVariables());
    }

    /** Keeps the gradient and the stationarity in these vectors. */
    Iterate(Program program, Operators operators, double[] gradient, double[] stationarity) {
        super(program.layout());
        this.program = program;
        this.operators = operators;
        vectors = program.vectors();
        this.gradient = gradient;
        this.stationarity = stationarity;
        defect = program.layout().newEqualities();
        zeros = program.scratch().zeros();
    }

    /** Takes a point's variables and multipliers, which leaves the products out of date. */
    void load(Point source) {
        copy(source, this);
    }

    /** Gives a point these. */
    void saveTo(Point target) {
        copy(this, target);
    }

    void saveValuesTo(Point target) {
        vectors.copy(values, target.values);
    }

    void clearDefect() {
        vectors.fill(defect, 0);
    }

    /** q, or zero while only feasibility is in question. */
    double[] linearCost() {
        return onlyFeasibility ? zeros : program.linearCost();
    }

    boolean hasMultipliers() {
        return countMultipliers() > 0;
    }

    int countMultipliers() {
        return vectors.countDifferences(y, zeros);
    }

    boolean seeksOnlyFeasibility() {
        return onlyFeasibility;
    }

    void seekOnlyFeasibility(boolean only) {
        onlyFeasibility = only;
    }

    /** Sets the first state to x0, if that is given. */
    void pinStart() {
        Layout layout = program.layout();
        for (int i = 0; i < layout.blockSize(0); i++) {
            values[layout.state(0, i)] = program.rightHandSide()[layout.equality(0, i)];
        }
    }

    /** Computes every product from z, lambda and y. */
    void refresh() {
        operators.completeRows(values);
        operators.addCost(linearCost(), values, gradient);
        operators.addEqualitiesTransposed(lambda, gradient);
        vectors.addScaled(zeros, -1, program.rightHandSide(), defect);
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

    /** Whether no step was taken since the last refresh. */
    boolean isFresh() {
        return fresh;
    }

    /** Follows a change of y. */
    void multipliersChanged() {
        operators.addRowsTransposed(gradient, y, stationarity);
    }

    /** Moves z and lambda along a step. The caller then sets y. */
    void advance(Step step, double length) {
        vectors.addScaled(values, length, step.values(), values);
        vectors.addScaled(lambda, length, step.direction().lambda(), lambda);
        vectors.addScaled(gradient, length, step.gradient(), gradient);
        if (length == 1) {
            vectors.copy(step.direction().remainder(), defect);
        } else {
            vectors.addScaled(defect, -length, defect, defect);
            vectors.addScaled(defect, length, step.direction().remainder(), defect);
        }
        fresh = false;
    }

    private void copy(Point source, Point target) {
        vectors.copy(source.values, target.values);
        vectors.copy(source.y, target.y);
        vectors.copy(source.lambda, target.lambda);
    }
}
