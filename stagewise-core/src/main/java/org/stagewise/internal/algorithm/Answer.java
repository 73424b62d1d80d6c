package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/** What a solve hands back: a finite point whose inputs are within their hard bounds, or a certificate. */
public final class Answer {
    final Iterate point;

    private final Workspace work;
    private final Optimality optimality;
    private final double[] costImage;
    private boolean isRay;
    private double objective;
    private double primalResidual;
    private double dualResidual;

    Answer(Workspace work) {
        this.work = work;
        optimality = work.optimality;
        point = new Iterate(work.program, work.operators);
        costImage = work.layout.newVariables();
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

    /** Takes a point, puts its first state and its inputs exactly where they must be, and computes its products. */
    void take(Point source, double[] linearCost, boolean clipInputs) {
        point.linearCost = linearCost;
        point.copyFrom(source);
        pinStart(work.program, point);
        Layout layout = work.layout;
        for (int j = 0; clipInputs && j < layout.stageCount(); j++) {
            for (int i = 0, row = layout.variable(j, 0);
                    i < work.program.stage(j).inputs();
                    i++, row += layout.lanes()) {
                point.values[row] = work.limits.clip(row, point.values[row]);
            }
        }

        point.refresh();
    }

    /** Finds the objective, and takes the residuals that {@link Optimality} measured last. */
    void evaluate() {
        double[] q = work.program.linearCost();
        work.operators.addCost(q, point.values, costImage);
        double twice = 0;
        for (int i = ORIGIN; i < costImage.length; i++) {
            twice += point.values[i] * (costImage[i] + q[i]);
        }
        isRay = false;
        objective = finite(0.5 * twice + work.limits.penalty(point.values));
        primalResidual = finite(optimality.primal());
        dualResidual = finite(optimality.dual());
    }

    void takeRay(Unboundedness proof) {
        point.copyFrom(proof.ray);
        objective = proof.slope();
        isRay = true;
    }

    /** Sets the first state to x0, if that is given. */
    static void pinStart(Program program, Point point) {
        Layout layout = program.layout();
        for (int i = 0; i < layout.blockSize(0); i++) {
            point.values[layout.state(0, i)] = program.rightHandSide()[layout.block(0) + i];
        }
    }

    /** Data near the end of the range of doubles can overflow a sum of finite terms. */
    private static double finite(double value) {
        return Double.isNaN(value) ? Double.MAX_VALUE : Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
}
