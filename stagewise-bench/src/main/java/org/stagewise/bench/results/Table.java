package org.stagewise.bench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table, padded so that it also reads well in a terminal. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts with the headings. */
    public Table(String... headings) {
        row(headings);
    }

    /** A table whose cells follow from the names of their row and column. */
    public static Table grid(
            String corner, List<String> rows, List<String> columns, BiFunction<String, String, String> cell) {
        Table table = new Table(startingWith(corner, columns.stream()));
        rows.forEach(row -> table.row(startingWith(row, columns.stream().map(column -> cell.apply(row, column)))));
        return table;
    }

    /** Adds a row. */
    public void row(String... cells) {
        rows.add(List.of(cells));
    }

    /** The table as text. */
    public String markdown() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(k -> rows.stream().mapToInt(row -> row.get(k).length()).reduce(3, Math::max))
                .toArray();
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
        return lines.stream().map(line -> padded(line, widths)).collect(Collectors.joining("\n"));
    }

    private static String padded(List<String> cells, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(
                        k -> cells.get(k) + " ".repeat(widths[k] - cells.get(k).length()))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String[] startingWith(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
    }
}
