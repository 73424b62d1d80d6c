package org.stagewise.bench.experiments;

import java.io.IOException;
import java.util.List;
import org.stagewise.bench.results.Headline;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Target;

/** Something to measure, and how to present it. */
public interface Experiment {
    /** Its name on the command line, and that of its place in a page. */
    String name();

    /** Takes this launch's share of the samples. */
    void measure(Run run) throws IOException, InterruptedException;

    /** Its table and plot, from its samples on one JDK. */
    Section report(Samples samples);

    /** The figures that the project aims at, from its samples on one JDK, of which there may be none. */
    default List<Target> targets(Samples samples) {
        return List.of();
    }

    /** Its rows in the README's table, from the same samples. */
    default List<Headline> headlines(Samples samples) {
        return List.of();
    }

    /** Whether the first launch of each JDK is enough. */
    default boolean runsOnce() {
        return false;
    }
}
