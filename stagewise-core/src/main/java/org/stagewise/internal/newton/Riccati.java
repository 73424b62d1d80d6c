package org.stagewise.internal.newton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.workers.Task;
import org.stagewise.internal.workers.Team;

/**
 * Solves the Newton system by a square-root Riccati recursion, in pieces of the horizon: one for each lane of each
 * thread. A {@link Segment} runs the recursion through a thread's pieces in lockstep, as if nothing came after them,
 * and the {@link Junctions} then find the states and multipliers at which they meet. All errors show in the dynamics
 * at those junctions.
 *
 * <p>The pieces can also be taken in turn, each from the cost to go of the next. That leaves all lanes but one idle,
 * but stays accurate where a semidefinite cost next to a large penalty leaves nothing of the junctions, or of Psi.
 */
final class Riccati implements Factorization {
    private final Layout layout;
    private final Operators operators;
    private final Scaling scaling;
    private final RowKernels vectors;
    private final Team team;
    private final Changes changes;
    private final Segment[] segments;
    private final Segment whole;
    private final Junctions junctions;
    private final boolean[] succeeded;
    private final double[] offsets;
    private final Task factorSegment = this::factorSegment;
    private final Task reduceSegment = this::reduceSegment;
    private final Task advanceSegment = this::advanceSegment;
    private final Task completeSegment = this::completeSegment;
    private boolean inTurn;
    private double[] weights = {};
    private double[] gradient = {};
    private boolean hasOffsets;
    private Direction direction;

    Riccati(Program program, Operators operators, Scaling scaling, Team team) {
        this.operators = operators;
        this.scaling = scaling;
        this.team = team;
        layout = program.layout();
        vectors = program.kernels().rows();
        changes = new Changes(program);
        StageFactor[] factors = IntStream.range(0, layout.batchCount())
                .mapToObj(batch -> new StageFactor(program, batch))
                .toArray(StageFactor[]::new);
        segments = Segment.cut(program, factors, team);
        whole = Segment.whole(program, factors);
        junctions = new Junctions(program, segments);
        succeeded = new boolean[segments.length];
        offsets = layout.newEqualities();
        direction = Direction.EMPTY;
        takeInTurn(false);
    }

    /** Whether there is more than one piece, and they are worked on at once. */
    boolean runsInPieces() {
        return !inTurn;
    }

    /** Chooses between the two ways. A change forgets the factors. */
    void takeInTurn(boolean wanted) {
        boolean now = wanted || segments.length * layout.lanes() == 1;
        if (now != inTurn) {
            invalidate();
        }
        inTurn = now;
    }

    @Override
    public Factors factor(double[] newWeights) {
        if (!changes.find(newWeights)) {
            return Factors.KEPT;
        }
        weights = newWeights;
        if (!(inTurn ? whole.factorInTurn(weights, changes.lastBatch()) : factorPieces())) {
            invalidate();
            return Factors.BROKEN;
        }
        changes.accept(weights);
        return Factors.FACTORED;
    }

    @Override
    public void solve(double[] newGradient, double[] defect, double negligible, Direction out) {
        gradient = newGradient;
        direction = out;
        hasOffsets = vectors.norm(defect, scaling.inverseEqualityUnit()) != 0;
        vectors.addScaled(defect, -2, defect, offsets);
        Arrays.fill(out.remainder, 0);
        if (inTurn) {
            whole.solveInTurn(gradient, offsets, hasOffsets, out);
            return;
        }
        vectors.addScaled(gradient, -2, gradient, out.force);
        team.run(reduceSegment, segments.length);
        junctions.solve(offsets, out);
        team.run(advanceSegment, segments.length);
        junctions.addMismatches(out);
    }

    @Override
    public void complete(Direction out) {
        direction = out;
        if (inTurn) {
            whole.findMultipliers(out);
        } else {
            for (Segment segment : segments) {
                segment.readEndMultipliers(out.lambda);
            }
            team.run(completeSegment, segments.length);
        }
        junctions.clearFreeStart(out.lambda);
        Arrays.fill(out.force, 0);
        operators.addEqualitiesTransposed(out.lambda, out.force);
    }

    @Override
    public double[] weights() {
        return changes.held();
    }

    @Override
    public void invalidate() {
        changes.invalidate();
    }

    private boolean factorPieces() {
        team.run(factorSegment, segments.length);
        for (boolean positive : succeeded) {
            if (!positive) {
                return false;
            }
        }
        return junctions.factor();
    }

    private void factorSegment(int part, int parts) {
        succeeded[part] = segments[part].factor(weights);
    }

    private void reduceSegment(int part, int parts) {
        segments[part].reduce(offsets, hasOffsets, direction.force);
    }

    private void advanceSegment(int part, int parts) {
        segments[part].advance(offsets, direction);
    }

    private void completeSegment(int part, int parts) {
        segments[part].findMultipliers(direction);
    }
}
