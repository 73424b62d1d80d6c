package org.stagewise.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.json.JsonNumbers;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.json.JsonReader;
import org.stagewise.io.internal.json.JsonValue;
import org.stagewise.io.internal.model.Matrices;

/** A table as a JSON array of rows, alone or as the only value of an object. */
public final class JsonTable {
    private static final int LOOKAHEAD = 8192;
    private static final Pattern START = Pattern.compile("(?:\\s++|(?:#|//).*+)*+(?:\\[(?!\\p{Alpha}+])|\\{|/\\*)");

    private JsonTable() {}

    /** Whether the text starts, after any comments, as JSON does. Nothing is consumed. */
    public static boolean isNextIn(BufferedReader text) throws IOException {
        CharBuffer start = CharBuffer.allocate(LOOKAHEAD);
        text.mark(LOOKAHEAD + 1);
        int count = 0;
        while (start.hasRemaining() && count >= 0) {
            count = text.read(start);
        }
        text.reset();
        return START.matcher(start.flip()).lookingAt();
    }

    public static double[][] read(Reader text, int columns) throws IOException {
        JsonValue value = JsonReader.read(text);
        if (value instanceof JsonObject object && object.members().size() == 1) {
            value = object.members().values().iterator().next();
        }
        if (value instanceof JsonObject) {
            throw value.refuseAsNot("an array of rows");
        }
        JsonNumbers table = value.asNumbers();
        if (table.isNothing()) {
            return new double[0][];
        }
        int rows = table.hasRows() || columns == 1 ? table.rows() : 1;
        if (table.count() != (long) rows * columns) {
            throw table.refuseAsNot("rows of " + columns + " numbers");
        }
        MemoryBudget.forReading().reserve("", rows * CsvTable.bytesPerRow(columns));
        return Matrices.rows(table.matrix(rows, columns), rows, columns);
    }
}
