package org.stagewise.cli.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import org.stagewise.Iteration;

/** Prints a line for each iteration of a solve, as it happens. */
public final class IterationTable implements Consumer<Iteration> {
    private static final String HEADER = "iteration  step           length    primal      dual  changed rows  factors";

    private final PrintWriter out;
    private boolean started;

    public IterationTable(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void accept(Iteration iteration) {
        if (!started) {
            out.println(HEADER);
            started = true;
        }
        out.printf(
                Locale.ROOT,
                "%9d  %-11s  %8.2e  %8.2e  %8.2e  %12d  %s%n",
                iteration.number(),
                Words.plain(iteration.step()),
                iteration.stepLength(),
                iteration.primalResidual(),
                iteration.dualResidual(),
                iteration.changedRows(),
                Words.plain(iteration.factors()));
    }
}
