package org.stagewise.bench.experiments;

import org.stagewise.Problem;
import org.stagewise.cli.examples.Springs;

/** A size of the springs problem. */
record SpringsSize(int masses, int horizon) {
    /** What smoke mode solves. */
    static final SpringsSize TINY = new SpringsSize(3, 6);

    /** The size that has this {@link #name}. */
    static SpringsSize named(String name) {
        String[] parts = name.split("x", 2);
        return new SpringsSize(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    String name() {
        return masses + "x" + horizon;
    }

    Problem problem() {
        return Springs.problem(masses, horizon, 1);
    }

    /** The problem from so many starts, whose seeds count from 1. */
    Family starts(int count) {
        Problem problem = problem();
        return new Family(name(), count, i -> problem.withInitialState(Springs.start(masses, i + 1L)));
    }
}
