package org.stagewise.bench.qp;

import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.bench.qp.Limit.Edge;

/** The limits on a vector, one for each entry. */
public record Limits(List<Limit> entries) {
    static final Limits EMPTY = new Limits(List.of());

    static Limits of(Bounds bounds, int size) {
        Penalty below = bounds.lowerPenalty();
        Penalty above = bounds.upperPenalty();
        return new Limits(IntStream.range(0, size)
                .mapToObj(i -> new Limit(
                        new Edge(bounds.lower(i), below.l1(i), below.l2(i)),
                        new Edge(bounds.upper(i), above.l1(i), above.l2(i))))
                .toList());
    }

    /** The number of entries, limited or not. */
    public int size() {
        return entries.size();
    }

    /** The limit on one entry. */
    public Limit get(int entry) {
        return entries.get(entry);
    }

    /** The entries that have a limit on at least one side. */
    public int[] limited() {
        return IntStream.range(0, size()).filter(i -> get(i).exists()).toArray();
    }
}
