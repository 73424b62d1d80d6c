package org.stagewise.internal.newton;

import java.util.Arrays;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Vectors;

/**
 * A factorization that takes any matrices, and leaves the products with G and P to the {@link Operators}. Its errors
 * show in the dynamics, so those are checked after every solve, and a poor solution is refined.
 */
abstract class BlockFactorization implements Factorization {
    /** The error, relative to the step, that is not worth a refinement. */
    private static final double ACCURATE = 1e-7;

    final Layout layout;
    final Operators operators;
    final Scaling scaling;
    final Vectors vectors;
    final Changes changes;

    private final Direction correction;
    private final double[] noForces;
    private final double[] wholeGradient;

    /** One that is {@code exact} leaves no remainder, and needs no memory to refine in. */
    BlockFactorization(Program program, Operators operators, Scaling scaling, Changes changes, boolean exact) {
        this.operators = operators;
        this.scaling = scaling;
        layout = program.layout();
        vectors = program.vectors();
        this.changes = changes;
        correction = exact ? Direction.EMPTY : new Direction(layout);
        noForces = program.scratch().zeros();
        wholeGradient = program.scratch().variables(2);
    }

    /** Writes dz and its remainder, unrefined, for a gradient that includes the forces. */
    abstract void solveOnce(double[] gradient, double[] defect, double negligible, Direction out);

    /** The same, where only so many stages of dz are wanted, and the gradient is zero after them. */
    void solveHeadOnce(double[] gradient, double[] noDefect, int count, Direction out) {
        solveOnce(gradient, noDefect, 0, out);
    }

    /** Writes dlambda and M'dlambda of such a solution, or of a sum of such. */
    abstract void findMultipliers(Direction solution);

    @Override
    public boolean suitsMatrices() {
        return true;
    }

    @Override
    public final boolean solve(double[] gradient, double[] forces, double[] defect, double negligible, Direction out) {
        boolean hasForces = !Arrays.equals(forces, noForces);
        if (hasForces) {
            operators.addRowsTransposed(gradient, forces, wholeGradient);
        }
        solveOnce(hasForces ? wholeGradient : gradient, defect, negligible, out);
        if (!refine(negligible, out)) {
            out.clear();
            return false;
        }
        vectors.copy(out.z, out.values);
        operators.completeRows(out.values);
        return true;
    }

    @Override
    public final void solveHead(double[] gradient, int count, Direction out) {
        solveHeadOnce(gradient, noForces, count, out);
        System.arraycopy(out.z, 0, out.values, 0, layout.variableStart(count));
    }

    @Override
    public final void complete(Direction solution) {
        findMultipliers(solution);
        operators.addCost(solution.force, solution.z, solution.force);
    }

    @Override
    public final double[] weights() {
        return changes.held();
    }

    @Override
    public void invalidate() {
        changes.invalidate();
    }

    /** False if one refinement is not enough, which shows that the factors are of little use. */
    private boolean refine(double negligible, Direction out) {
        double size = vectors.norm(out.z, scaling.inverseUnit());
        double allowed = Math.max(negligible, ACCURATE * size);
        double error = vectors.norm(out.remainder, scaling.inverseEqualityUnit());
        if (error > allowed) {
            vectors.fill(wholeGradient, 0);
            solveOnce(wholeGradient, out.remainder, 0, correction);
            out.add(correction, vectors);
            error = vectors.norm(out.remainder, scaling.inverseEqualityUnit());
        }
        return error <= allowed && Double.isFinite(size);
    }
}
