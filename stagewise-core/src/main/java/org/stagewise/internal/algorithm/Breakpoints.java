package org.stagewise.internal.algorithm;

/** Places along a step, each with a label, in a binary heap: a search seldom needs all of them. */
final class Breakpoints {
    private final double[] places;
    private final int[] labels;
    private int count;

    /** Has room for as many as fit in this array, which it overwrites. */
    Breakpoints(double[] memory) {
        places = memory;
        labels = new int[memory.length];
    }

    void clear() {
        count = 0;
    }

    void add(double place, int label) {
        places[count] = place;
        labels[count++] = label;
    }

    /** Call this between adding and reading. */
    void order() {
        for (int i = count / 2 - 1; i >= 0; i--) {
            sink(i, places[i], labels[i]);
        }
    }

    boolean hasOneBefore(double place) {
        return count > 0 && places[0] < place;
    }

    double firstPlace() {
        return places[0];
    }

    int firstLabel() {
        return labels[0];
    }

    void replaceFirst(double place, int label) {
        sink(0, place, label);
    }

    void removeFirst() {
        count--;
        sink(0, places[count], labels[count]);
    }

    private void sink(int start, double place, int label) {
        int hole = start;
        for (int child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
            child += child + 1 < count && places[child + 1] < places[child] ? 1 : 0;
            if (places[child] >= place) {
                break;
            }
            places[hole] = places[child];
            labels[hole] = labels[child];
            hole = child;
        }
        places[hole] = place;
        labels[hole] = label;
    }
}
