package org.stagewise.io.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stagewise.io.internal.input.Refusal;

/** Wording that the readers' notes share. */
public final class Notes {
    private static final int MOST_NAMED = 100;

    private Notes() {}

    /** Such as "1 state" or "4 states". */
    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as "4 states" or "2 to 4 states". */
    public static String range(IntStream counts, String noun) {
        int[] sorted = counts.sorted().toArray();
        int most = sorted[sorted.length - 1];
        return (sorted[0] == most ? "" : sorted[0] + " to ") + count(most, noun);
    }

    /** Names from a file, made safe to print. */
    public static String list(List<String> names) {
        String named = names.stream().limit(MOST_NAMED).map(Refusal::excerpt).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? named + " and " + (names.size() - MOST_NAMED) + " more" : named;
    }

    /** Names the parts of a file that the reader does not use, if there are any. */
    public static Optional<String> ignored(List<String> names) {
        return names.isEmpty() ? Optional.empty() : Optional.of("Ignored in the file: " + list(names) + ".");
    }
}
