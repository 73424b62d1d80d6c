package org.stagewise.io.internal.spelling;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stagewise.Status;
import org.stagewise.io.internal.input.NumberText;
import tools.jackson.core.io.JsonStringEncoder;

/** How statuses and names are spelt in every file and report that we write. */
public final class FileSpelling {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

    /** Controls, line breaks, marks that reorder or hide text, and what XML cannot hold. Some scripts need joiners. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}&&[^\\x{200C}\\x{200D}]]");

    private FileSpelling() {}

    /** Text on one line, with a space for each character that a terminal or a viewer would act on. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** Text as a JSON string. It loses nothing, since what is not {@link #printable} is escaped. */
    public static String jsonString(String text) {
        StringBuilder quoted = new StringBuilder();
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return '"'
                + UNPRINTABLE.matcher(quoted).replaceAll(found -> Matcher.quoteReplacement(escaped(found.group())))
                + '"';
    }

    private static String escaped(String text) {
        return text.chars()
                .mapToObj(c -> String.format(Locale.ROOT, "\\u%04X", c))
                .collect(Collectors.joining());
    }

    /** Spelt out, so that files do not change with a constant's name. */
    public static String status(Status status) {
        return switch (status) {
            case SOLVED -> "solved";
            case INFEASIBLE -> "infeasible";
            case UNBOUNDED -> "unbounded";
            case ITERATION_LIMIT -> "iterationLimit";
            case TIME_LIMIT -> "timeLimit";
            case CANCELLED -> "cancelled";
            case NUMERICAL_FAILURE -> "numericalFailure";
        };
    }

    /** Text as a {@link #printable} cell of CSV. An apostrophe keeps a spreadsheet from running it as a formula. */
    public static String csvCell(String text) {
        String plain = printable(text);
        boolean runs =
                FORMULA.matcher(plain).lookingAt() && NumberText.parse(plain).isEmpty();
        String cell = runs ? "'" + plain : plain;
        boolean needsQuotes = cell.chars().anyMatch(c -> ",;\"".indexOf(c) >= 0);
        return needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
