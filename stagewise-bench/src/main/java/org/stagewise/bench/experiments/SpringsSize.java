package org.stagewise.bench.experiments;

import java.util.List;
import java.util.stream.LongStream;
import org.stagewise.Problem;
import org.stagewise.cli.examples.Springs;

/** A size of the springs problem. */
record SpringsSize(int masses, int horizon) {
    /** What smoke mode solves. */
    static final SpringsSize TINY = new SpringsSize(3, 6);

    static final List<SpringsSize> NINE = List.of(
            new SpringsSize(10, 15),
            new SpringsSize(30, 15),
            new SpringsSize(70, 15),
            new SpringsSize(6, 32),
            new SpringsSize(12, 32),
            new SpringsSize(30, 32),
            new SpringsSize(6, 128),
            new SpringsSize(12, 128),
            new SpringsSize(30, 128));

    String name() {
        return "springs " + masses + "x" + horizon;
    }

    Problem problem() {
        return Springs.problem(masses, horizon, 1);
    }

    /** The problem from so many starts, whose seeds count from 1. */
    Family starts(int count) {
        Problem problem = problem();
        return new Family(
                name(),
                LongStream.rangeClosed(1, count)
                        .mapToObj(seed -> problem.withInitialState(Springs.start(masses, seed)))
                        .toList());
    }
}
