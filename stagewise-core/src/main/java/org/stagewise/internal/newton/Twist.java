package org.stagewise.internal.newton;

import org.stagewise.internal.model.Layout;

/**
 * The block of Psi at which the eliminations from its two ends meet. It also decides which thread works on a stage:
 * fetching a matrix from another core's cache can cost as much as factoring it, so a stage stays with its side of Psi.
 */
final class Twist {
    /** Where a controller's limits usually bind: in the first 16 stages or so. */
    private static final int LIKELY_MIDDLE = 8;

    private final int last;
    private int block;
    private int firstStale;
    private int lastStale;

    Twist(Layout layout) {
        last = layout.stageCount() - 1;
    }

    int block() {
        return block;
    }

    /** The first of the blocks that the last {@link #move} left to be factored. */
    int firstStale() {
        return firstStale;
    }

    /** The last of them. */
    int lastStale() {
        return lastStale;
    }

    /** How many blocks lie between these changes and the twist, and so must be factored again. */
    int reach(Changes changes) {
        return Math.max(block, lastChanged(changes)) - Math.min(block, changes.firstBatch()) + 1;
    }

    /** Goes to the middle of the changes, which balances the sides and is where the next ones are likely. */
    void move(Changes changes) {
        int first = changes.firstBatch();
        firstStale = Math.min(block, first);
        lastStale = Math.max(block, lastChanged(changes));
        int middle = (first + lastChanged(changes)) / 2;
        if (changes.isFirst()) {
            block = Math.min(middle, LIKELY_MIDDLE);
        } else if (8 * Math.abs(block - middle) > lastStale - firstStale) {
            block = middle;
        }
    }

    /** The part of a task that works on a stage: even ones before the twist, and odd ones from it on. */
    int owner(int stage, int parts) {
        if (parts == 1) {
            return 0;
        }
        return stage < block ? 2 * (stage % ((parts + 1) / 2)) : 1 + 2 * (stage % (parts / 2));
    }

    private int lastChanged(Changes changes) {
        return Math.min(last, changes.lastBatch() + 1);
    }
}
