package org.stagewise.cli.run;

import java.util.List;
import org.stagewise.Status;

/** What came of one line of initial states. */
public sealed interface SweepResult {
    long line();

    /** The line's cells that are no state. */
    List<String> carried();

    /** The line was solved from, with any status. */
    record Answer(
            long line,
            List<String> carried,
            Status status,
            double objective,
            int iterations,
            double seconds,
            double[] firstInput)
            implements SweepResult {}

    /** The line was not an initial state. */
    record Refusal(long line, List<String> carried, String message) implements SweepResult {}
}
