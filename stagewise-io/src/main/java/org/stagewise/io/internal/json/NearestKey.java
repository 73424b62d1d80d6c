package org.stagewise.io.internal.json;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the known key that a mistyped one is nearest to. */
final class NearestKey {
    private NearestKey() {}

    static String suggest(String typed, List<String> known) {
        String nearest = Collections.min(known, Comparator.comparingInt(key -> distance(typed, key)));
        return "did you mean " + nearest + "? The keys here are " + String.join(", ", known);
    }

    /** The edit distance, in which a change of case counts half. */
    private static int distance(String from, String to) {
        int[] costs = IntStream.rangeClosed(0, to.length()).map(k -> 2 * k).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = costs[0];
            costs[0] += 2;
            for (int k = 0; k < to.length(); k++) {
                int replaced = diagonal + replacement(from.charAt(i), to.charAt(k));
                diagonal = costs[k + 1];
                costs[k + 1] = Math.min(replaced, Math.min(costs[k], costs[k + 1]) + 2);
            }
        }
        return costs[to.length()];
    }

    private static int replacement(char from, char to) {
        if (from == to) {
            return 0;
        }
        return Character.toLowerCase(from) == Character.toLowerCase(to) ? 1 : 3;
    }
}
