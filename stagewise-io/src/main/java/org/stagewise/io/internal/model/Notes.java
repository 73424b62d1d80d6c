package org.stagewise.io.internal.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stagewise.io.internal.input.Refusal;

/** Wording that the readers' notes share. */
public final class Notes {
    private static final int MOST_NAMED = 8;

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

    /** Names the parts of a file that the reader does not know, if there are any. */
    public static Optional<String> ignored(Collection<String> present, Set<String> known) {
        List<String> unknown = present.stream()
                .filter(name -> !name.isEmpty() && !known.contains(name))
                .toList();
        String named = unknown.stream().limit(MOST_NAMED).map(Refusal::excerpt).collect(Collectors.joining(", "));
        return unknown.isEmpty()
                ? Optional.empty()
                : Optional.of("Ignored in the file: " + named + (unknown.size() > MOST_NAMED ? " and more." : "."));
    }
}
