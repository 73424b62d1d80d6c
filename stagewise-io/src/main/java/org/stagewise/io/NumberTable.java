package org.stagewise.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.stagewise.io.internal.input.BrokenStream;
import org.stagewise.io.internal.input.InputFiles;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.input.TextDecoder;
import org.stagewise.io.internal.model.Notes;
import org.stagewise.io.internal.table.CsvTable;
import org.stagewise.io.internal.table.JsonTable;

/**
 * Reads rows of finite numbers, such as disturbances or initial states.
 *
 * <p>CSV may have a title and a header. Commas, semicolons, tabs or spaces separate its cells, and its numbers may have
 * decimal commas. JSON is an array of rows. Either may be compressed with gzip or zstd.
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
        return read(file, columns, List.of(), warning -> {});
    }

    /**
     * {@return the named columns of all rows of a CSV or JSON file} A header that has the names may have them in any
     * order, and among others. Without one the columns must be just these, in this order.
     *
     * @param file the file
     * @param names the names of the columns, in the order in which a row is to have them
     * @param warnings is told, in a sentence, of whatever is left out or assumed
     * @throws FileFormatException if the header has only some of the names, at the first bad row, or if there is none
     * @throws IOException if the file cannot be read
     */
    public static double[][] read(Path file, List<String> names, Consumer<String> warnings) throws IOException {
        return read(file, names.size(), names, warnings);
    }

    private static double[][] read(Path file, int columns, List<String> names, Consumer<String> warnings)
            throws IOException {
        try (InputStream bytes = InputFiles.openLimited(file)) {
            BufferedReader text = TextDecoder.open(bytes);
            CsvTable csv = new CsvTable(text, columns, names, warnings);
            double[][] rows = JsonTable.isNextIn(text) ? JsonTable.read(text, columns) : csv.readAll();
            Notes.ignored(csv.otherTitles()).ifPresent(warnings);
            if (rows.length == 0) {
                throw new Refusal("the file has no rows of numbers");
            }
            return rows;
        } catch (Refusal refusal) {
            throw new FileFormatException(file, refusal);
        } catch (BrokenStream broken) {
            throw new FileFormatException(file, broken.refusal());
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
        return open(file, text -> new CsvTable(text, columns, List.of(), warning -> {}));
    }

    /**
     * {@return a reader of the named columns of a CSV file of any length, in constant memory} The header is read at
     * once, and is treated as by {@link #read(Path, List, Consumer)}.
     *
     * @param file the file
     * @param names the names of the columns, in the order in which a row is to have them
     * @param warnings is told, in a sentence, of whatever is assumed
     * @throws FileFormatException if the header has only some of the names
     * @throws IOException if the file cannot be read
     */
    public static RowReader open(Path file, List<String> names, Consumer<String> warnings) throws IOException {
        return open(file, text -> {
            CsvTable table = new CsvTable(text, names.size(), names, warnings);
            table.readPreamble();
            return table;
        });
    }

    private interface Opening {
        CsvTable of(BufferedReader text) throws IOException;
    }

    private static RowReader open(Path file, Opening opening) throws IOException {
        InputStream bytes = InputFiles.open(file);
        RowReader reader = null;
        try {
            reader = new RowReader(file, opening.of(TextDecoder.open(bytes)));
            return reader;
        } catch (Refusal refusal) {
            throw new FileFormatException(file, refusal);
        } catch (BrokenStream broken) {
            throw new FileFormatException(file, broken.refusal());
        } finally {
            if (reader == null) {
                bytes.close();
            }
        }
    }
}
