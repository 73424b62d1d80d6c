package org.stagewise;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable vector, or one number that stands for every entry of a vector of any length. */
final class Numbers {
    private final double @Nullable [] entries;
    private final double everyEntry;

    private Numbers(double @Nullable [] entries, double everyEntry) {
        this.entries = entries;
        this.everyEntry = everyEntry;
    }

    static Numbers all(double value) {
        return new Numbers(null, value);
    }

    static Numbers of(double[] values) {
        return new Numbers(values.clone(), 0);
    }

    double get(int index) {
        return entries == null ? everyEntry : entries[index];
    }

    /** A copy of the entries, whatever their number, or the one number {@code size} times. */
    double[] expand(int size) {
        if (entries != null) {
            return entries.clone();
        }
        double[] all = new double[size];
        Arrays.fill(all, everyEntry);
        return all;
    }
}
