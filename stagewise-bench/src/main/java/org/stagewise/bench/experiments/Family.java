package org.stagewise.bench.experiments;

import java.util.List;
import org.stagewise.Problem;

/** Instances of one problem: its starts, its files or the steps of its loop. There is at least one. */
record Family(String name, List<Problem> instances) {
    Problem first() {
        return instances.get(0);
    }
}
