package org.stagewise.io.internal.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.model.Notes;

/** The titles, comments and headers above the first row of a table, and what they say of its columns. */
final class Preamble {
    private final int columns;
    private final List<String> names;
    private @Nullable Header named;
    private @Nullable Header last;
    private boolean rowLabels;

    /** The names are those of the columns that are wanted, or none. */
    Preamble(int columns, List<String> names) {
        this.columns = columns;
        this.names = names;
    }

    /** NumPy writes its header as a comment. A sentence that has the names among its words is none. */
    void takeComment(long line, String comment) {
        Header header = Header.of(line, comment.stripLeading().substring(1), names);
        boolean mayBeProse = !header.otherColumns().isEmpty() && header.delimiter() == Delimiter.SPACE;
        if (header.isComplete() && !mayBeProse && (named == null || named.line() != lastLine())) {
            named = header;
        }
    }

    /** Takes a line unless it is a row of data. */
    boolean take(long line, String content) {
        Header header = Header.of(line, content, names);
        List<String> titles = header.titles();
        if (header.isComplete() && !titles.stream().allMatch(Cells::isLikeANumber) && !isLabelledRow(titles)) {
            named = header;
        } else if (hasRowLabels(titles)) {
            rowLabels = true;
        } else if (Cells.isData(
                content, named == null ? columns : named.titles().size())) {
            return false;
        }
        last = header;
        return true;
    }

    /** Whether cells fit the header, with a label in a first column that is not wanted and numbers where they are. */
    boolean isLabelledRow(List<String> cells) {
        return named != null
                && named.columns().stream()
                        .allMatch(column ->
                                column > 0 && column < cells.size() && Cells.isLikeANumber(cells.get(column)));
    }

    /** Whether an unnamed column of row labels comes first, as pandas and R write it. */
    boolean hasRowLabels() {
        return rowLabels;
    }

    /**
     * The header that has the names, or null if the columns stand in their order.
     *
     * @param firstRow the first row of data, or null if there is none
     */
    @Nullable
    Header settle(@Nullable String firstRow, Consumer<String> warnings) {
        int width = firstRow == null
                ? 0
                : Delimiter.of(firstRow, true).split(firstRow).size();
        if (named != null && isTitle(named, width)) {
            named = null;
        }
        Header nearest =
                last != null && !isTitle(last, width) && last.titles().size() >= Math.min(width, columns) ? last : null;
        if (named == null && nearest != null && nearest.hasAnyName()) {
            named = nearest;
        }
        if (named != null) {
            named.requireEachOnce(names);
        }
        if (nearest != null) {
            warnOf(nearest, warnings);
        }
        return named;
    }

    /** Says what is assumed of the header nearest to the rows, if that is not the one with the names. */
    private void warnOf(Header nearest, Consumer<String> warnings) {
        if (named == null && columns > 1) {
            warnings.accept("The header in line " + nearest.line()
                    + " has none of the states' names, so the columns are taken as " + Notes.list(names) + ".");
        } else if (named != null && nearest.line() > named.line()) {
            warnings.accept("Line " + nearest.line() + " has no numbers, and is taken as part of the header.");
        }
    }

    private long lastLine() {
        return last == null ? 0 : last.line();
    }

    /** Words with spaces between them are a header only if there is one for each cell of a row. */
    private static boolean isTitle(Header header, int width) {
        return header.delimiter() == Delimiter.SPACE
                && header.titles().size() > width
                && !header.otherColumns().isEmpty();
    }

    /** Its titles are words, or the numbers 0, 1, ... that pandas gives to columns without names. */
    private boolean hasRowLabels(List<String> titles) {
        return titles.size() == columns + 1
                && titles.get(0).isEmpty()
                && IntStream.range(0, columns)
                        .allMatch(i -> !Cells.isData(titles.get(i + 1), 1)
                                || titles.get(i + 1).equals(Integer.toString(i)));
    }
}
