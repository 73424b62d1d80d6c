package org.stagewise.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.stagewise.io.internal.spelling.FileSpelling;

/** One line of a CSV file, built cell by cell. Numbers keep every bit. */
final class CsvRow {
    private final StringJoiner cells = new StringJoiner(",", "", "\n");

    CsvRow text(String text) {
        cells.add(FileSpelling.csvCell(text));
        return this;
    }

    CsvRow texts(List<String> texts) {
        texts.forEach(this::text);
        return this;
    }

    CsvRow names(Labels labels, int count) {
        return texts(labels.first(count));
    }

    CsvRow number(long value) {
        cells.add(Long.toString(value));
        return this;
    }

    CsvRow number(double value) {
        cells.add(Double.toString(value));
        return this;
    }

    CsvRow numbers(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            number(values[i]);
        }
        return this;
    }

    CsvRow empty(int count) {
        for (int i = 0; i < count; i++) {
            cells.add("");
        }
        return this;
    }

    void writeTo(Writer out) throws IOException {
        out.write(cells.toString());
    }
}
