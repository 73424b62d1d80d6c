package org.stagewise.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stagewise.io.internal.input.BrokenStream;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.table.CsvTable;

/** Gives the rows of a CSV file one by one. A bad row does not end the reading. See {@link NumberTable#open}. */
public final class RowReader implements Closeable {
    private final Path file;
    private final CsvTable table;

    RowReader(Path file, CsvTable table) {
        this.file = file;
        this.table = table;
    }

    /**
     * {@return the next row, or nothing at the end of the file}
     *
     * @throws FileFormatException if that row is bad; the next call goes on with the row after it
     * @throws IOException if the file cannot be read
     */
    public Optional<double[]> next() throws IOException {
        try {
            return Optional.ofNullable(table.next());
        } catch (Refusal refusal) {
            throw new FileFormatException(file, refusal);
        } catch (BrokenStream broken) {
            throw new IOException(file + ": " + broken.getMessage(), broken);
        }
    }

    /** {@return the titles of the columns that the header has besides the names that were asked for} */
    public List<String> otherColumns() {
        return table.otherTitles();
    }

    /** {@return the text of the {@link #otherColumns} in the row that {@link #next} last gave or refused} */
    public List<String> otherCells() {
        return table.otherCells();
    }

    /** {@return the line, counted from 1, of the row that {@link #next} last gave or refused} */
    public long line() {
        return table.line();
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
