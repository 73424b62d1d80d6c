package org.stagewise.internal.newton;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Piece;
import org.stagewise.internal.model.Pieces;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/**
 * The Riccati recursion in square-root form, in one piece of the horizon for each thread. A {@link Segment} runs
 * through a piece as if nothing came after it, and the {@link Junctions} then find the states and multipliers at which
 * the pieces meet. All errors show in the dynamics at those junctions.
 *
 * <p>The pieces can also be taken in turn, each from the cost to go of the next. That leaves all threads but one idle,
 * but stays accurate where a semidefinite cost next to a large penalty leaves nothing of the junctions, or of Psi.
 */
final class BlockRiccati extends BlockFactorization implements Recursion {
    private final StageFactor[] factors;
    private final Segment[] segments;
    private final Segment whole;
    private final Junctions junctions;
    private final boolean[] succeeded;
    private final double[] offsets;
    private final Runnable factorSegments;
    private final Runnable reduceSegments;
    private final Runnable advanceSegments;
    private final Runnable completeSegments;
    private boolean inTurn;
    private double[] weights = {};
    private Direction direction = Direction.EMPTY;

    /** With memory of its own. */
    BlockRiccati(Program program, Operators operators, Scaling scaling) {
        this(program, operators, scaling, new Changes(program), StageFactor.inOwnMemory(program));
    }

    /** In the memory of an unrolled recursion that it stands in for. */
    BlockRiccati(Program program, Operators operators, Scaling scaling, Recursion lender) {
        this(program, operators, scaling, lender.changes(), StageFactor.inMemoryOf(lender, program));
    }

    private BlockRiccati(
            Program program,
            Operators operators,
            Scaling scaling,
            Changes changes,
            IntFunction<StageFactor> newFactor) {
        super(program, operators, scaling, changes, !program.pieces().areShared());
        Pieces pieces = program.pieces();
        factors = IntStream.range(0, layout.stageCount()).mapToObj(newFactor).toArray(StageFactor[]::new);
        segments = pieces.stream()
                .map(piece -> new Segment(program, factors, piece.first(), piece.end()))
                .toArray(Segment[]::new);
        whole = segments.length == 1 ? segments[0] : new Segment(program, factors, 0, factors.length);
        junctions = new Junctions(program, segments);
        succeeded = new boolean[segments.length];
        offsets = layout.newEqualities();
        factorSegments = pieces.job(this::factorIn);
        reduceSegments = pieces.job(piece -> segments[piece.index()].reduce(offsets, direction.force));
        advanceSegments = pieces.job(piece -> segments[piece.index()].advance(offsets, direction));
        completeSegments = pieces.job(piece -> segments[piece.index()].findMultipliers(direction));
        takeInTurn(false);
    }

    @Override
    public void takeOver() {
        invalidate();
    }

    @Override
    public Changes changes() {
        return changes;
    }

    @Override
    public double[] lend(int stage) {
        return factors[stage].memory();
    }

    /** Whether there is more than one piece, and they are worked on at once. */
    boolean runsInPieces() {
        return !inTurn;
    }

    /** Chooses between the two ways. A change forgets the factors. */
    void takeInTurn(boolean wanted) {
        boolean now = wanted || segments.length == 1;
        if (now != inTurn) {
            invalidate();
        }
        inTurn = now;
    }

    @Override
    public Factors factor(double[] newWeights) {
        int changed = changes.findLastStage(newWeights);
        if (changed < 0) {
            return Factors.KEPT;
        }
        weights = newWeights;
        if (!(inTurn ? whole.factorFrom(changed, weights) : factorPieces())) {
            invalidate();
            return Factors.BROKEN;
        }
        changes.accept(weights);
        return Factors.FACTORED;
    }

    @Override
    void solveOnce(double[] gradient, double[] defect, double negligible, Direction out) {
        direction = out;
        vectors.addScaled(defect, -2, defect, offsets);
        vectors.addScaled(gradient, -2, gradient, out.force);
        vectors.fill(out.remainder, 0);
        if (inTurn) {
            whole.solveAlone(offsets, out);
            return;
        }
        reduceSegments.run();
        junctions.solve(offsets, out);
        advanceSegments.run();
        junctions.addMismatches(out);
    }

    @Override
    void findMultipliers(Direction out) {
        direction = out;
        if (inTurn) {
            whole.findMultipliers(out);
        } else {
            for (Segment segment : segments) {
                segment.readEndMultipliers(out.lambda);
            }
            completeSegments.run();
        }
        vectors.fill(out.force, 0);
        operators.addEqualitiesTransposed(out.lambda, out.force);
    }

    private boolean factorPieces() {
        factorSegments.run();
        for (boolean positive : succeeded) {
            if (!positive) {
                return false;
            }
        }
        return junctions.factor();
    }

    private void factorIn(Piece piece) {
        succeeded[piece.index()] = segments[piece.index()].factorFrom(piece.end() - 1, weights);
    }
}
