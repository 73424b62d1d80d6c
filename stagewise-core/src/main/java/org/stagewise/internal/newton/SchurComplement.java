package org.stagewise.internal.newton;

import static org.stagewise.internal.newton.TwistedCholesky.EARLY;
import static org.stagewise.internal.newton.TwistedCholesky.LATE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.workers.Team;

/**
 * Solves the Newton system through Psi = M H^-1 M':
 *
 * <pre>Psi dlambda = defect - M H^-1 gradient,   dz = -H^-1 (gradient + M'dlambda).</pre>
 */
final class SchurComplement extends BlockFactorization {
    private final Program program;
    private final QuietTail quietTail;
    private final Twist twist;
    private final RankOneChanges terms;
    private final Stages stages;
    private final TwistedCholesky psi;
    private final FactorUpdate update;
    private final @Nullable UpdateCost cost;
    private boolean updated;

    /** Without a cost model, the factor is never updated. */
    SchurComplement(Program program, Operators operators, Scaling scaling, @Nullable UpdateCost cost) {
        super(program, operators, scaling, new Changes(program), false);
        BlockKernels kernels = program.kernels().block();
        Team team = program.team();
        this.program = program;
        this.cost = cost;
        quietTail = new QuietTail(layout, scaling, vectors);
        twist = new Twist(layout);
        terms = new RankOneChanges(layout, UpdateCost.maxTerms(layout), kernels.padding());
        stages = program.isDiagonal() ? new DiagonalStages(program, terms) : new DenseStages(program, terms, twist);
        psi = new TwistedCholesky(layout, twist, quietTail, stages, kernels, team);
        update = new FactorUpdate(layout, psi, terms, kernels, team);
    }

    /** Dense stages that share no factors cost Psi nearly twice the arithmetic of the recursion. */
    @Override
    public boolean suitsMatrices() {
        int repeated = 0;
        for (int j = 1; j < layout.stageCount() && !program.isDiagonal(); j++) {
            repeated += program.repeatsMatrices(j) ? 1 : 0;
        }
        return program.isDiagonal() || 2 * repeated >= layout.stageCount() - 2;
    }

    @Override
    public void takeOver() {
        // Psi has its memory to itself, and its factors may still serve.
    }

    @Override
    public Factors factor(double[] weights) {
        if (!changes.find(weights)) {
            return Factors.KEPT;
        }
        return follow(weights, cost != null && canUpdate(weights) && isWorthUpdating(cost));
    }

    /** Like {@link #factor}, but by an update wherever one is possible. */
    Factors update(double[] weights) {
        return changes.find(weights) ? follow(weights, cost != null && canUpdate(weights)) : Factors.KEPT;
    }

    @Override
    void solveOnce(double[] gradient, double[] defect, double negligible, Direction out) {
        substitute(gradient, defect, quietTail.start(gradient, defect, negligible), layout.stageCount(), out);
        vectors.copy(defect, out.remainder);
        operators.addEqualities(out.z, out.remainder);
    }

    @Override
    void solveHeadOnce(double[] gradient, double[] noDefect, int count, Direction out) {
        substitute(gradient, noDefect, count, count, out);
    }

    @Override
    void findMultipliers(Direction solution) {
        // The multipliers came first.
    }

    @Override
    public void invalidate() {
        super.invalidate();
        updated = false;
    }

    /** Whether any of the factor may carry the round-off of updates. */
    boolean wasUpdated() {
        return updated;
    }

    /** Finds dz of so many stages, taking the right-hand side for zero from the quiet stage on. */
    private void substitute(double[] gradient, double[] defect, int quietStage, int count, Direction out) {
        stages.applyNegatedInverse(gradient, quietStage, out.z);
        int quiet = layout.variableStart(quietStage);
        Arrays.fill(out.z, quiet, out.z.length, 0);
        System.arraycopy(defect, 0, out.lambda, 0, layout.blockStart(quietStage));
        Arrays.fill(out.lambda, layout.blockStart(quietStage), out.lambda.length, 0);
        operators.addEqualities(out.z, quietStage, out.lambda);
        psi.solve(out.lambda, quietStage, count);

        vectors.fill(out.force, 0);
        operators.addEqualitiesTransposed(out.lambda, count, out.force);
        vectors.addScaled(gradient, 1, out.force, out.z);
        System.arraycopy(out.force, quiet, out.z, quiet, out.z.length - quiet);
        stages.applyNegatedInverse(out.z, count, out.z);
    }

    private Factors follow(double[] weights, boolean byUpdate) {
        boolean described = byUpdate && stages.describe(changes, weights);
        if (!described) {
            twist.move(changes);
        }
        Factors factors = stages.factor(changes, weights) ? factorPsi(described) : Factors.BROKEN;
        if (factors == Factors.BROKEN) {
            invalidate();
        } else {
            changes.accept(weights);
        }
        return factors;
    }

    private Factors factorPsi(boolean described) {
        if (described) {
            if (update.apply()) {
                updated = true;
                return Factors.UPDATED;
            }
            twist.move(changes);
        }
        stages.formBlocks();
        return psi.factor() ? Factors.FACTORED : Factors.BROKEN;
    }

    private boolean canUpdate(double[] weights) {
        return changes.onlyWeights() && terms.list(changes, weights);
    }

    private boolean isWorthUpdating(UpdateCost times) {
        int blocks = twist.reach(changes);
        return times.ofUpdating(
                        update.blocks(EARLY) + update.blocks(LATE),
                        update.passes(EARLY) + update.passes(LATE),
                        terms.count())
                < times.ofFactoring(blocks, changes.batchCount());
    }
}
