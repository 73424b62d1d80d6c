package org.stagewise.io.internal.table;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.input.NumberText;
import org.stagewise.io.internal.input.Refusal;

/** Parses the cells of one table, and holds them to one decimal mark so that none is taken for a thousands mark. */
final class DecimalMark {
    private static final char UNKNOWN = 0;
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private char mark = UNKNOWN;

    double parse(String cell, Delimiter delimiter, long line, int column) {
        OptionalDouble number = NumberText.parse(cell.replace(',', '.'));
        char used = markOf(cell);
        String fault = number.isEmpty() || !Double.isFinite(number.getAsDouble())
                ? whyNoNumber(cell)
                : whyAmbiguous(cell, used, delimiter);
        if (fault != null) {
            throw new Refusal(line, "column " + column, "\"" + Refusal.excerpt(cell) + "\" " + fault);
        }
        if (used != UNKNOWN) {
            mark = used;
        }
        return number.getAsDouble();
    }

    private static char markOf(String cell) {
        if (cell.contains(",")) {
            return ',';
        }
        return cell.contains(".") ? '.' : UNKNOWN;
    }

    private static String whyNoNumber(String cell) {
        return cell.contains(",") && cell.contains(".")
                ? "has both a comma and a point; save the numbers without thousands separators"
                : "is not a finite number";
    }

    private @Nullable String whyAmbiguous(String cell, char used, Delimiter delimiter) {
        if (used != UNKNOWN && mark != UNKNOWN && used != mark) {
            return "has '" + used + "', but an earlier number has '" + mark + "' as its decimal mark; use one for all";
        }
        boolean doubtful = used == ',' && mark == UNKNOWN && delimiter != Delimiter.SEMICOLON;
        return doubtful && LIKE_THOUSANDS.matcher(cell).matches()
                ? "may have a decimal comma or a thousands separator; use decimal points, or semicolons between numbers"
                : null;
    }
}
