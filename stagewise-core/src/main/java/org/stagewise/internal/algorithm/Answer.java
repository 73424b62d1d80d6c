package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.certificate.Infeasibility;
import org.stagewise.internal.certificate.Unboundedness;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;

/** What a solve hands back: a finite point whose inputs are within their hard bounds, or a certificate. */
public final class Answer {
    final Iterate point;

    private final Program program;
    private final Operators operators;
    private final Optimality optimality;
    private final double[] costImage;
    private boolean clipped;
    private boolean isRay;
    private double objective;
    private double primalResidual;
    private double dualResidual;

    Answer(Program program, Operators operators, Optimality optimality) {
        this.program = program;
        this.operators = operators;
        this.optimality = optimality;
        point = new Iterate(program, operators);
        costImage = program.layout().newVariables();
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
        take(source, false);
        return optimality.holdsAt(point);
    }

    /** The same, with its inputs put within their hard bounds. */
    boolean takeClippedIfOptimal(Point source) {
        take(source, true);
        return optimality.holdsAt(point);
    }

    /** Takes a point as it is, and says whether it meets the dynamics and the limits. */
    boolean takeIfFeasible(Point source) {
        take(source, false);
        return optimality.isFeasible(point);
    }

    /** Takes a point that is no solution, with its inputs within their hard bounds. */
    void takeUnsolved(Point source) {
        take(source, true);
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
        objective = finite(0.5 * twice + program.limits().penalty(point.values));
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

    private void take(Point source, boolean clip) {
        point.copyFrom(source);
        point.pinStart();
        clipped = false;
        Layout layout = program.layout();
        for (int j = 0; clip && j < layout.stageCount(); j++) {
            for (int i = 0, row = layout.variable(j, 0); i < program.stage(j).inputs(); i++, row += layout.lanes()) {
                double within = program.limits().clip(row, point.values[row]);
                clipped |= within != point.values[row];
                point.values[row] = within;
            }
        }
        point.refresh();
    }

    /** Data near the end of the range of doubles can overflow a sum of finite terms. */
    private static double finite(double value) {
        return Double.isNaN(value) ? Double.MAX_VALUE : Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
}
