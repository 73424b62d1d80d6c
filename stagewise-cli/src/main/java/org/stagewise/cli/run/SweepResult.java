package org.stagewise.cli.run;

import org.stagewise.Status;

/** What came of one line of initial states. */
public sealed interface SweepResult {
    long line();

    /** The line was solved from, with any status. */
    record Answer(long line, Status status, double objective, int iterations, double seconds, double[] firstInput)
            implements SweepResult {}

    /** The line was not an initial state. */
    record Refusal(long line, String message) implements SweepResult {}
}
