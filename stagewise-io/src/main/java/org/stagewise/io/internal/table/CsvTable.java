package org.stagewise.io.internal.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.NumberText;
import org.stagewise.io.internal.input.Refusal;

/** Reads the rows of a CSV file line by line. It skips titles and headers, comments and empty rows. */
public final class CsvTable implements Closeable {
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[-+]?[.,]?\\d[-+.,\\deE]*");

    /** Such as {@code #DIV/0!} or {@code #N/A}, in any language. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0]{2,}[!?]?");

    private final BufferedReader text;
    private final int columns;
    private final DecimalMark decimalMark = new DecimalMark();
    private final StringBuilder characters = new StringBuilder();
    private @Nullable Delimiter delimiter;
    private boolean pastHeader;
    private boolean indexColumn;
    private boolean afterCarriageReturn;
    private long line;

    public CsvTable(BufferedReader text, int columns) {
        this.text = text;
        this.columns = columns;
    }

    static double bytesPerRow(int columns) {
        return 24 + 8.0 * columns;
    }

    /** The line that was read last. */
    public long line() {
        return line;
    }

    public double[][] readAll() throws IOException {
        MemoryBudget memory = MemoryBudget.forReading();
        List<double[]> rows = new ArrayList<>();
        for (double[] row = next(); row != null; row = next()) {
            memory.reserve("", bytesPerRow(columns));
            rows.add(row);
        }
        return rows.toArray(new double[0][]);
    }

    /** The next row, or null at the end. After a {@link Refusal} it goes on with the following line. */
    public double @Nullable [] next() throws IOException {
        for (String content = readLine(); content != null; content = readLine()) {
            Delimiter between = delimiter != null ? delimiter : Delimiter.of(content, columns > 1 || indexColumn);
            List<String> cells = between.split(content);
            if (cells.isEmpty() || isComment(content, cells)) {
                continue;
            }
            if (!pastHeader && isHeader(content)) {
                continue;
            }
            pastHeader = true;
            double[] row = numbers(indexColumn ? cells.subList(1, cells.size()) : cells, between);
            delimiter = between; // Only a good row settles it.
            return row;
        }
        return null;
    }

    private boolean isComment(String content, List<String> cells) {
        boolean failedFormula = cells.size() == columns
                && SPREADSHEET_ERROR.matcher(cells.get(0)).matches();
        return content.stripLeading().startsWith("#") && !failedFormula;
    }

    /** A header has no number in it; or it is that of pandas or R, with no name over the column of row labels. */
    private boolean isHeader(String content) {
        Delimiter between = Delimiter.of(content, true);
        List<String> cells = between.split(content);
        if (cells.size() == columns + 1 && cells.get(0).isEmpty() && areColumnNames(cells.subList(1, cells.size()))) {
            indexColumn = true;
            return true;
        }
        return cells.stream()
                .limit(between == Delimiter.SPACE ? 1 : cells.size())
                .noneMatch(CsvTable::isLikeANumber);
    }

    /** Words, or the numbers 0, 1, ... that pandas gives to columns without names. */
    private static boolean areColumnNames(List<String> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(i -> !isLikeANumber(cells.get(i)) || cells.get(i).equals(Integer.toString(i)));
    }

    private static boolean isLikeANumber(String cell) {
        return LIKE_A_NUMBER.matcher(cell).matches()
                || SPREADSHEET_ERROR.matcher(cell).matches()
                || NumberText.parse(cell).isPresent();
    }

    private double[] numbers(List<String> cells, Delimiter between) {
        if (cells.size() != columns) {
            boolean perhapsDecimalCommas = between == Delimiter.COMMA
                    && cells.size() > columns
                    && cells.stream().noneMatch(cell -> cell.contains("."));
            throw new Refusal(
                    line,
                    "",
                    "expected " + columns + (columns == 1 ? " number" : " numbers") + ", found " + cells.size()
                            + (perhapsDecimalCommas ? "; decimal commas need semicolons between the numbers" : ""));
        }
        double[] row = new double[columns];
        for (int i = 0; i < columns; i++) {
            row[i] = decimalMark.parse(cells.get(i), between, line, i + (indexColumn ? 2 : 1));
        }
        return row;
    }

    /** Unlike {@link BufferedReader#readLine}, this holds no more than the limit of an endless line. */
    private @Nullable String readLine() throws IOException {
        characters.setLength(0);
        int c = text.read();
        if (c == '\n' && afterCarriageReturn) {
            c = text.read();
        }
        if (c < 0) {
            return null;
        }
        line++;
        for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
            if (characters.length() <= Limits.LINE_LENGTH) {
                characters.append(NumberText.plain((char) c));
            }
        }
        afterCarriageReturn = c == '\r';
        if (characters.length() > Limits.LINE_LENGTH) {
            throw new Refusal(line, "", "the line is too long: the limit is " + Limits.LINE_LENGTH + " characters");
        }
        if (characters.indexOf("\0") >= 0) {
            throw new Refusal(line, "", "this is not text; save the table as CSV");
        }
        return characters.toString();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
