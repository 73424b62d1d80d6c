package org.stagewise.io.internal.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.model.Notes;

/** Reads the rows of a CSV file line by line: by name if its header has the names, and otherwise in order. */
public final class CsvTable implements Closeable {
    private final Lines lines;
    private final int columns;
    private final Preamble preamble;
    private final DecimalMark decimalMark = new DecimalMark();
    private final Consumer<String> warnings;
    private boolean pastPreamble;
    private @Nullable Header header;
    private List<Integer> otherColumns = List.of();
    private @Nullable Delimiter delimiter;
    private List<String> cells = List.of();
    private long line;

    /** The first of the rows of empty cells since the last other row, or 0. Spreadsheets end a table with such. */
    private long firstEmptyRow;

    /** The names are those of the columns that are wanted, or none. */
    public CsvTable(BufferedReader text, int columns, List<String> names, Consumer<String> warnings) {
        this.lines = new Lines(text);
        this.columns = columns;
        this.preamble = new Preamble(columns, names);
        this.warnings = warnings;
    }

    static double bytesPerRow(int columns) {
        return 24 + 8.0 * columns;
    }

    /** The line of the row that was last given or refused. */
    public long line() {
        return line;
    }

    /** The titles of the columns that are not wanted. */
    public List<String> otherTitles() {
        return header == null
                ? List.of()
                : otherColumns.stream().map(header.titles()::get).toList();
    }

    /** The cells of those columns in the row that was last given or refused. */
    public List<String> otherCells() {
        return otherColumns.stream()
                .map(column -> column < cells.size() ? cells.get(column) : "")
                .toList();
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

    /** Reads up to the first row, and refuses a header that has only some of the names. */
    public void readPreamble() throws IOException {
        String content = nextLine();
        while (content != null && preamble.take(line, content)) {
            firstEmptyRow = 0;
            content = nextLine();
        }
        if (content != null) {
            lines.putBack();
        }
        pastPreamble = true;
        header = preamble.settle(content, warnings);
        otherColumns = header == null ? List.of() : header.otherColumns();
    }

    /** The next row, or null at the end. After a {@link Refusal} it goes on with the following line. */
    public double @Nullable [] next() throws IOException {
        cells = List.of();
        if (!pastPreamble) {
            readPreamble();
        }
        String content = nextLine();
        if (content == null) {
            return null;
        }
        if (firstEmptyRow > 0) {
            lines.putBack();
            line = firstEmptyRow;
            firstEmptyRow = 0;
            throw new Refusal(line, "", "the row's cells are empty; fill them in, or delete the line");
        }
        Delimiter between = delimiterOf(content);
        cells = between.split(content);
        double[] row = numbers(between);
        delimiter = between; // Only a good row settles it.
        return row;
    }

    /** The next line that has something in a cell and is no comment. */
    private @Nullable String nextLine() throws IOException {
        try {
            for (String content = lines.next(); content != null; content = lines.next()) {
                if (content.chars().allMatch(c -> ",;|\" \t".indexOf(c) >= 0)) {
                    boolean hasCells = !content.isBlank() || (delimiter == Delimiter.TAB && content.contains("\t"));
                    firstEmptyRow = hasCells && firstEmptyRow == 0 ? lines.number() : firstEmptyRow;
                } else if (!content.isBlank() && !isComment(content)) {
                    return content;
                } else if (!content.isBlank() && !pastPreamble) {
                    preamble.takeComment(lines.number(), content);
                }
            }
            return null;
        } finally {
            line = lines.number();
        }
    }

    /** A row may start with a failed formula, or with a label such as {@code #12} in a column that is not wanted. */
    private boolean isComment(String content) {
        if (!content.stripLeading().startsWith("#")) {
            return false;
        }
        List<String> found = Cells.trimmed(delimiterOf(content).split(content));
        boolean failedFormula = found.size() >= columns && Cells.isSpreadsheetError(found.get(0));
        return !failedFormula && !preamble.isLabelledRow(found);
    }

    private Delimiter delimiterOf(String content) {
        if (delimiter != null) {
            return delimiter;
        }
        if (header != null
                && header.delimiter() != Delimiter.SPACE
                && header.delimiter().split(content).size()
                        >= Math.max(2, header.titles().size())) {
            return header.delimiter();
        }
        return Delimiter.of(content, width() > 1);
    }

    private int width() {
        return header != null ? header.titles().size() : columns + (preamble.hasRowLabels() ? 1 : 0);
    }

    private double[] numbers(Delimiter between) {
        int filled = Cells.trimmed(cells).size();
        if (filled > width() || (header == null ? filled : cells.size()) < width()) {
            throw new Refusal(line, "", whyWrongCount(between, filled));
        }
        double[] row = new double[columns];
        for (int i = 0; i < columns; i++) {
            int column =
                    header == null ? width() - columns + i : header.columns().get(i);
            row[i] = decimalMark.parse(cells.get(column), between, line, column + 1);
        }
        return row;
    }

    private String whyWrongCount(Delimiter between, int filled) {
        boolean perhapsDecimalCommas =
                between == Delimiter.COMMA && filled > width() && cells.stream().noneMatch(cell -> cell.contains("."));
        String counts = header == null
                ? Notes.count(columns, "number") + ", found " + (filled - width() + columns)
                : Notes.count(width(), "cell") + ", as the header has, found " + filled;
        return "expected " + counts
                + (perhapsDecimalCommas ? "; decimal commas need semicolons between the numbers" : "")
                + (header == null && filled > width()
                        ? "; a table with further columns needs a header with the states' names"
                        : "");
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
