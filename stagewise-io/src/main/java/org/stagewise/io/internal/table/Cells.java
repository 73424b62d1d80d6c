package org.stagewise.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import org.stagewise.io.internal.input.NumberText;

/** Tells cells of data, readable or not, from the words of a title or a header. */
final class Cells {
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[-+]?[.,]?\\d[-+.,\\deE]*");

    /** Such as {@code #DIV/0!} or {@code #N/A}, in any language. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0]{2,}[!?]?");

    /** How a number with a unit, a currency or brackets starts: {@code 4 m}, {@code $4}, {@code (4)}. */
    private static final Pattern START_OF_QUANTITY = Pattern.compile("[-+(\\[<>~='.\\p{Sc} ]*+\\p{Nd}");

    private static final Pattern NO_VALUE = Pattern.compile(
            "<?n[/.]?a\\.?>?|null|none|nil|missing|undefined|true|false|\\\\N|[-?.\u2014]+", Pattern.CASE_INSENSITIVE);

    private Cells() {}

    static boolean isSpreadsheetError(String cell) {
        return SPREADSHEET_ERROR.matcher(cell).matches();
    }

    static boolean isLikeANumber(String cell) {
        return LIKE_A_NUMBER.matcher(cell).matches()
                || isSpreadsheetError(cell)
                || NumberText.parse(cell).isPresent();
    }

    /** Whether a line is a row of a table of that many columns, though perhaps one that cannot be read. */
    static boolean isData(String line, int columns) {
        Delimiter between = Delimiter.of(line, true);
        List<String> cells = trimmed(between.split(line));
        List<String> telling = between == Delimiter.SPACE && !cells.isEmpty() ? cells.subList(0, 1) : cells;
        return telling.stream().anyMatch(Cells::isLikeANumber)
                || (cells.size() == columns && telling.stream().anyMatch(Cells::isLikeAValue))
                || telling.stream().allMatch(cell -> cell.isEmpty() || isLikeAValue(cell));
    }

    /** The cells without the empty ones that end the line. */
    static List<String> trimmed(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return cells.subList(0, count);
    }

    private static boolean isLikeAValue(String cell) {
        return START_OF_QUANTITY.matcher(cell).lookingAt()
                || NO_VALUE.matcher(cell).matches();
    }
}
