package org.stagewise.control.internal.control;

import java.util.Arrays;
import java.util.BitSet;
import org.stagewise.control.internal.checks.Require;

/** The steps of a horizon at which the input may change. At the others it is held. Immutable. */
public final class Moves {
    private final BitSet steps;
    private final boolean holdsAny;

    private Moves(BitSet steps, int horizon) {
        this.steps = steps;
        holdsAny = steps.cardinality() < horizon;
    }

    public static Moves first(int count, int horizon) {
        BitSet steps = new BitSet();
        steps.set(0, Require.steps("controlHorizon", count, horizon));
        return new Moves(steps, horizon);
    }

    public static Moves inBlocks(int[] lengths, int horizon) {
        if (lengths.length == 0
                || Arrays.stream(lengths).anyMatch(length -> length < 1)
                || Arrays.stream(lengths).asLongStream().sum() > horizon) {
            throw Require.refusal(
                    "moveBlocks",
                    "expected positive lengths that add up to at most the horizon of " + horizon + ", found "
                            + Arrays.toString(lengths));
        }
        BitSet steps = new BitSet();
        int start = 0;
        for (int length : lengths) {
            steps.set(start);
            start += length;
        }
        return new Moves(steps, horizon);
    }

    boolean movesAt(int step) {
        return steps.get(step);
    }

    boolean holdsAny() {
        return holdsAny;
    }
}
