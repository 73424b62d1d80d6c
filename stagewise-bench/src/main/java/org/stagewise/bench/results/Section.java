package org.stagewise.bench.results;

import org.jspecify.annotations.Nullable;

/** A part of the results: text or a table, and perhaps a plot. */
public record Section(String markdown, @Nullable Plot plot) {
    /** What stands for results that the run did not measure. */
    public static final Section ABSENT = new Section("Not measured.", null);

    /** A table alone. */
    public static Section of(Table table) {
        return new Section(table.markdown(), null);
    }

    /** A table and its plot. */
    public static Section of(Table table, Plot plot) {
        return new Section(table.markdown(), plot);
    }
}
