package org.stagewise.examples;

import java.util.Locale;

/** Prints a figure of an example, and fails if it is too large. */
final class Outcome {
    private Outcome() {}

    static void atMost(String what, double value, double limit) {
        String line = String.format(Locale.ROOT, "%s: %.4g (at most %.4g)", what, value, limit);
        if (!(value <= limit)) {
            throw new AssertionError(line);
        }
        System.out.println(line);
    }
}
