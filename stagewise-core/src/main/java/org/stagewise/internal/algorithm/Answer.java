package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.certificate.Infeasibility;
import org.stagewise.internal.certificate.Unboundedness;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.SoftCost;

/** What a solve hands back: a finite point whose inputs are within their hard bounds, or a certificate. */
public final class Answer {
    /** What becomes of the inputs of a point that is taken. */
    private enum Inputs {
        UNCHANGED,
        WITHIN_BOUNDS,
        /** Also on each bound that a multiplier presses against. Behind a tiny gain, round-off leaves a visible gap. */
        ON_ACTIVE_BOUNDS
    }

    final Iterate point;

    private final Program program;
    private final Operators operators;
    private final Scaling scaling;
    private final Optimality optimality;
    private final SoftCost softCost;
    private final double[] costImage;
    private boolean clipped;
    private boolean isRay;
    private double objective;
    private double primalResidual;
    private double dualResidual;

    Answer(Program program, Operators operators, Scaling scaling, Optimality optimality) {
        this.program = program;
        this.operators = operators;
        this.scaling = scaling;
        this.optimality = optimality;
        // Its products are measured as soon as they are found.
        point = new Iterate(
                program,
                operators,
                program.scratch().variables(1),
                program.scratch().variables(2));
        softCost = new SoftCost(program);
        costImage = program.scratch().variables(0);
    }

    /** The variables and multipliers. */
    public Point point() {
        return point;
    }

    /** The objective with the problem's constant, or the slope along a ray. */
    public double objective(double constant) {
        return isRay ? objective : finite(objective + constant);
    }

    /** In the user's units. */
    public double primalResidual() {
        return primalResidual;
    }

    /** In the user's units. */
    public double dualResidual() {
        return dualResidual;
    }

    /** Takes a point as it is, and says whether it meets the optimality conditions. */
    boolean takeIfOptimal(Point source) {
        take(source, Inputs.UNCHANGED);
        return optimality.holdsAt(point);
    }

    /** The same, with its inputs put within their hard bounds, and exactly on the active ones. */
    boolean takeClippedIfOptimal(Point source) {
        take(source, Inputs.ON_ACTIVE_BOUNDS);
        return optimality.holdsAt(point);
    }

    /** Takes a point as it is, and says whether it meets the dynamics and the limits. */
    boolean takeIfFeasible(Point source) {
        take(source, Inputs.UNCHANGED);
        return optimality.isFeasible(point);
    }

    /** Takes a point that is no solution, with its inputs within their hard bounds. */
    void takeUnsolved(Point source) {
        take(source, Inputs.WITHIN_BOUNDS);
        optimality.measure(point);
    }

    /** Whether the inputs differ from those of the point that was taken. */
    boolean wasClipped() {
        return clipped;
    }

    /** Finds the objective, and takes the residuals that {@link Optimality} measured last. */
    void evaluate() {
        double[] q = program.linearCost();
        operators.addCost(q, point.values, costImage);
        double twice = 0;
        for (int i = ORIGIN; i < costImage.length; i++) {
            twice += point.values[i] * (costImage[i] + q[i]);
        }
        isRay = false;
        objective = finite(0.5 * twice + softCost.at(point.values, point.y));
        primalResidual = finite(optimality.primal());
        dualResidual = finite(optimality.dual());
    }

    void takeProof(Infeasibility proof) {
        System.arraycopy(proof.rowMultipliers(), 0, point.y, 0, point.y.length);
        System.arraycopy(proof.equalityMultipliers(), 0, point.lambda, 0, point.lambda.length);
    }

    void takeRay(Unboundedness proof) {
        System.arraycopy(proof.ray(), 0, point.values, 0, point.values.length);
        point.clearMultipliers();
        objective = proof.slope();
        isRay = true;
    }

    private void take(Point source, Inputs inputs) {
        point.load(source);
        point.pinStart();
        clipped = false;
        Layout layout = program.layout();
        for (int j = 0; inputs != Inputs.UNCHANGED && j < layout.stageCount(); j++) {
            for (int i = 0, row = layout.variable(j, 0); i < program.stage(j).inputs(); i++, row += layout.lanes()) {
                double within = inputs == Inputs.ON_ACTIVE_BOUNDS ? onActiveBound(row) : withinBounds(row);
                clipped |= within != point.values[row];
                point.values[row] = within;
            }
        }
        point.refresh();
    }

    private double withinBounds(int row) {
        return program.limits().clip(row, point.values[row]);
    }

    /** A bound is active if its gap is below the multiplier when scaled. That gap is then the row's residual. */
    private double onActiveBound(int row) {
        double pressed = point.values[row] + scaling.compliance()[row] * point.y[row];
        double stopped = program.limits().clip(row, pressed);
        return stopped != pressed ? stopped : withinBounds(row);
    }

    /** Data near the end of the range of doubles can overflow a sum of finite terms. */
    private static double finite(double value) {
        return Double.isNaN(value) ? Double.MAX_VALUE : Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
}
