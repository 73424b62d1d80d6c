package org.stagewise.io.internal.spelling;

import java.util.regex.Pattern;
import org.stagewise.Status;

/** How statuses and names are spelt in the files that we write. */
public final class FileSpelling {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

    private FileSpelling() {}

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

    /** Text as a cell of CSV. A leading apostrophe keeps a spreadsheet from running it as a formula. */
    public static String csvCell(String text) {
        String cell = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        boolean needsQuotes = cell.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
