package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;

/** The latest samples, in a ring. Position 0 holds the estimate that the window starts from. */
final class Window {
    private final int capacity;
    private final double[][] initialRoot;

    /** Has a spare sample, so that an update can be prepared and still be refused. */
    private final Sample[] ring;

    private int start;
    private int size;

    Window(EstimatorDesign design, int capacity, int carriedRows) {
        this.capacity = capacity;
        initialRoot = design.initialRoot();
        ring = new Sample[capacity + 2];
        Arrays.setAll(ring, unused -> new Sample(design.states(), design.outputs(), carriedRows));
        restart(design.initialEstimate());
    }

    void restart(double[] estimate) {
        size = 0;
        Dense.assign(at(0).estimate, estimate);
        Matrices.assign(at(0).covarianceRoot, initialRoot);
    }

    /** The number of measurements, which are at positions 1 to this. */
    int size() {
        return size;
    }

    boolean isFull() {
        return size == capacity;
    }

    Sample at(int position) {
        return ring[(start + position) % ring.length];
    }

    Sample newest() {
        return at(size);
    }

    Sample spare() {
        return at(size + 1);
    }

    void addSpare() {
        if (isFull()) {
            start = (start + 1) % ring.length;
        } else {
            size++;
        }
    }
}
