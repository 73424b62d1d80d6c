package org.stagewise.internal.algorithm;

/** Places along a step, each with a change of curvature, in a binary heap: a search seldom needs all of them. */
final class Breakpoints {
    private final double[] places;
    private final double[] changes;
    private int count;

    Breakpoints(int capacity) {
        places = new double[capacity];
        changes = new double[capacity];
    }

    void clear() {
        count = 0;
    }

    void add(double place, double change) {
        places[count] = place;
        changes[count++] = change;
    }

    /** Call this between adding and reading. */
    void order() {
        for (int i = count / 2 - 1; i >= 0; i--) {
            sink(i, places[i], changes[i]);
        }
    }

    boolean hasOneBefore(double place) {
        return count > 0 && places[0] < place;
    }

    double firstPlace() {
        return places[0];
    }

    /** Returns the change of curvature there. */
    double removeFirst() {
        double change = changes[0];
        count--;
        sink(0, places[count], changes[count]);
        return change;
    }

    private void sink(int start, double place, double change) {
        int hole = start;
        for (int child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
            child += child + 1 < count && places[child + 1] < places[child] ? 1 : 0;
            if (places[child] >= place) {
                break;
            }
            places[hole] = places[child];
            changes[hole] = changes[child];
            hole = child;
        }
        places[hole] = place;
        changes[hole] = change;
    }
}
