package org.stagewise.bench.experiments;

import java.io.IOException;
import java.util.List;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Target;

/** Something to measure, and how to present it. */
public interface Experiment {
    /** Its name on the command line. */
    String name();

    /** Takes this launch's share of the samples. */
    void measure(Run run) throws IOException, InterruptedException;

    /** Its tables and plots, from its samples on one JDK. */
    Section report(Samples samples);

    /** The figures that the project aims at, from its samples on one JDK, of which there may be none. */
    default List<Target> targets(Samples samples) {
        return List.of();
    }

    /** Whether it is also run on older JDKs than the newest. */
    default boolean runsOnEveryJdk() {
        return false;
    }

    /** Whether it starts JVMs of its own, so that one launch is enough. */
    default boolean forks() {
        return false;
    }
}
