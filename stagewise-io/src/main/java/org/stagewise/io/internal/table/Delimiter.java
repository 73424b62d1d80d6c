package org.stagewise.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What separates the cells of a line of CSV, in the order in which they are looked for. */
enum Delimiter {
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    COMMA(','),
    SPACE(' ');

    /** Such as {@code 1,5 2,5}, where the commas are decimal. */
    private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d ++[-+]?\\d");

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    /** The delimiter of a line. In a table of one column, a comma is a decimal comma. */
    static Delimiter of(String line, boolean severalColumns) {
        for (Delimiter candidate : List.of(SEMICOLON, TAB, BAR)) {
            if (line.strip().indexOf(candidate.character) >= 0) {
                return candidate;
            }
        }
        boolean commasSeparate = severalColumns || line.strip().endsWith(",");
        return commasSeparate
                        && line.contains(",")
                        && !SPACED_NUMBERS.matcher(line).find()
                ? COMMA
                : SPACE;
    }

    /** The cells, without their quotes and padding. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int i = 0;
        while (i < line.length()) {
            char c = line.charAt(i++);
            if (c == '"' && quoted && line.startsWith("\"", i)) {
                cell.append(line.charAt(i++));
            } else if (c == '"') {
                quoted = !quoted;
            } else if (c != character || quoted) {
                cell.append(c);
            } else if (this != SPACE || !cell.isEmpty()) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        cells.add(cell.toString().strip());
        return this == SPACE ? Cells.trimmed(cells) : cells;
    }
}
