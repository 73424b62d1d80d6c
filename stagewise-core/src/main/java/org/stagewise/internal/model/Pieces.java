package org.stagewise.internal.model;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.workers.Task;
import org.stagewise.internal.workers.Team;

/**
 * The horizon, cut into a {@link Piece} for each thread that the work pays for. A thread has the same piece in every
 * job, since fetching an entry from another core's cache takes longer than most passes spend on it.
 */
public final class Pieces {
    /** In the recursion, a stage of a piece that another follows takes this many times the work of one in the last. */
    private static final double WORK_OF_COUPLING = 1.7;

    private final Team team;
    private final Piece[] pieces;

    /** Only a padded layout is cut: in the others, the stages are too small to share and their vectors overlap. */
    Pieces(Layout layout, Kernels kernels, Team team) {
        this.team = team;
        int batches = layout.batchCount();
        double size = layout.largestSize();
        int count = layout.arrangement() == Arrangement.PADDED
                ? team.partsFor(batches * size * size * size / 4, batches / 2)
                : 1;
        double share = batches / (count - 1 + WORK_OF_COUPLING);
        pieces = IntStream.range(0, count)
                .mapToObj(k -> new Piece(
                        layout, kernels, k, (int) (k * share), k + 1 < count ? (int) ((k + 1) * share) : batches))
                .toArray(Piece[]::new);
    }

    /** How many there are. */
    public int count() {
        return pieces.length;
    }

    /** Whether there are several, and so threads that share the work. */
    public boolean areShared() {
        return pieces.length > 1;
    }

    /** All of them, from the start of the horizon on. */
    public Stream<Piece> stream() {
        return Stream.of(pieces);
    }

    /**
     * A job that does this work in all pieces at once. The work may write only to its own piece, and must start no
     * other job. The caller takes the last piece, whose greater length hides the time for which a worker is late.
     */
    public Runnable job(Consumer<Piece> work) {
        if (!areShared()) {
            return () -> work.accept(pieces[0]);
        }
        Task task = (part, parts) -> work.accept(pieces[parts - 1 - part]);
        return () -> team.run(task, pieces.length);
    }

    /** The passes over the whole horizon. */
    Vectors newVectors() {
        return areShared() ? new SharedVectors(this) : pieces[0];
    }
}
