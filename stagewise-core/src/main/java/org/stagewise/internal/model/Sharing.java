package org.stagewise.internal.model;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Lets a run of equal batches read one result, which saves both the work and the cache. Every batch still owns memory
 * for a result, so that it can leave its run without allocating.
 */
public final class Sharing {
    private final int[] source;
    private final boolean[] overwritten;
    private final int[] work;
    private final IntPredicate sameAsPrevious;

    /** The predicate says whether a batch would compute the same result as the one before it. */
    public Sharing(int batches, IntPredicate sameAsPrevious) {
        source = new int[batches];
        Arrays.setAll(source, batch -> batch);
        overwritten = new boolean[batches];
        work = new int[batches];
        this.sameAsPrevious = sameAsPrevious;
    }

    /** The batch whose memory holds this batch's result. */
    public int source(int batch) {
        return source[batch];
    }

    /** Whether a batch reads the same memory as the one before it. */
    public boolean followsPrevious(int batch) {
        return source[batch] == source[batch - 1];
    }

    /** Finds the batches that must compute a result into their own memory, for {@link #work}, and counts them. */
    public int plan(boolean[] changed) {
        int count = 0;
        for (int batch = 0; batch < source.length; batch++) {
            overwritten[batch] = false;
            if (!changed[batch] && !overwritten[source[batch]]) {
                continue;
            }
            if (batch > 0 && sameAsPrevious.test(batch)) {
                source[batch] = source[batch - 1];
            } else {
                source[batch] = batch;
                overwritten[batch] = true;
                work[count++] = batch;
            }
        }
        return count;
    }

    /** One of the batches of the last {@link #plan}. */
    public int work(int i) {
        return work[i];
    }
}
