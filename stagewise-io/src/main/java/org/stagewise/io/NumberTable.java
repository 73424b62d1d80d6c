package org.stagewise.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.stagewise.io.internal.input.InputFiles;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.input.TextDecoder;
import org.stagewise.io.internal.table.CsvTable;
import org.stagewise.io.internal.table.JsonTable;

/**
 * Reads rows of finite numbers, such as disturbances or initial states.
 *
 * <p>CSV may have a title and a header. Commas, semicolons, tabs or spaces separate its cells, and its numbers may have
 * decimal commas. JSON is an array of rows.
 */
public final class NumberTable {
    private NumberTable() {}

    /**
     * {@return all rows of a CSV or JSON file, told apart by content}
     *
     * @param file the file
     * @param columns the number of entries that each row must have
     * @throws FileFormatException at the first bad row, or if there is no row
     * @throws IOException if the file cannot be read
     */
    public static double[][] read(Path file, int columns) throws IOException {
        try (InputStream bytes = InputFiles.openLimited(file)) {
            BufferedReader text = TextDecoder.open(bytes);
            double[][] rows =
                    JsonTable.isNextIn(text) ? JsonTable.read(text, columns) : new CsvTable(text, columns).readAll();
            if (rows.length == 0) {
                throw new Refusal("the file has no rows of numbers");
            }
            return rows;
        } catch (Refusal refusal) {
            throw new FileFormatException(file, refusal);
        }
    }

    /**
     * {@return a reader of a CSV file of any length, in constant memory}
     *
     * @param file the file
     * @param columns the number of entries that each row must have
     * @throws IOException if the file cannot be read
     */
    public static RowReader open(Path file, int columns) throws IOException {
        InputStream bytes = InputFiles.open(file);
        try {
            return new RowReader(file, new CsvTable(TextDecoder.open(bytes), columns));
        } catch (IOException | RuntimeException failure) {
            bytes.close();
            throw failure;
        }
    }
}
