package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Sets of variables whose stages are known relative to one another: a union-find forest with offsets. */
final class Timeline {
    private final int[] parent;
    private final int[] afterParent;
    private final int[] size;

    Timeline(int variables) {
        parent = IntStream.range(0, variables).toArray();
        afterParent = new int[variables];
        size = new int[variables];
        Arrays.fill(size, 1);
    }

    /** The variable that stands for a variable's set. */
    int root(int variable) {
        int at = variable;
        while (parent[at] != at) {
            at = parent[at];
        }
        return at;
    }

    /** How many stages a variable comes after its root. */
    int time(int variable) {
        int time = 0;
        for (int at = variable; parent[at] != at; at = parent[at]) {
            time += afterParent[at];
        }
        return time;
    }

    boolean areRelated(int one, int other) {
        return root(one) == root(other);
    }

    /** Puts variables in one stage, but for those that are related already. */
    void tie(int[] variables) {
        for (int variable : variables) {
            relate(variables[0], variable, 0);
        }
    }

    /** For each root, the earliest and the latest time in its set. */
    Extents extents() {
        Extents extents = new Extents(new int[parent.length], new int[parent.length]);
        for (int variable = 0; variable < parent.length; variable++) {
            int root = root(variable);
            extents.first[root] = Math.min(extents.first[root], time(variable));
            extents.last[root] = Math.max(extents.last[root], time(variable));
        }
        return extents;
    }

    record Extents(int[] first, int[] last) {
        int span(int root) {
            return last[root] - first[root];
        }

        int longestSpan() {
            return IntStream.range(0, first.length).map(this::span).max().orElseThrow();
        }
    }

    /** Puts one variable some stages after another, unless they are related already. */
    void relate(int earlier, int later, int stages) {
        int earlierRoot = root(earlier);
        int laterRoot = root(later);
        if (earlierRoot == laterRoot) {
            return;
        }
        int gap = time(earlier) + stages - time(later);
        if (size[earlierRoot] >= size[laterRoot]) {
            attach(laterRoot, earlierRoot, gap);
        } else {
            attach(earlierRoot, laterRoot, -gap);
        }
    }

    private void attach(int child, int root, int gap) {
        parent[child] = root;
        afterParent[child] = gap;
        size[root] += size[child];
    }
}
