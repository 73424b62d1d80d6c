package org.stagewise.io.internal.json;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.stagewise.io.internal.spelling.FileSpelling;

/**
 * Writes maps, lists, strings, booleans and numbers as JSON for people to read: a key or a row to a line. Every double
 * reads back to the same bits, and one that is not finite is written as null.
 */
public final class JsonWriter {
    /** The value that is written as {@code null}. */
    public static final Object NULL = Double.NaN;

    private final Writer out;

    private JsonWriter(Writer out) {
        this.out = out;
    }

    /** Writes a document and flushes it. */
    public static void write(Map<String, ?> document, Writer out) throws IOException {
        new JsonWriter(out).value(document, "\n");
        out.write('\n');
        out.flush();
    }

    /** A vector that compares by its bits. */
    public static List<Double> vector(double[] entries) {
        return Lists.computed(entries.length, i -> entries[i]);
    }

    private void value(Object value, String newLine) throws IOException {
        if (value instanceof Map<?, ?> members) {
            object(members, newLine);
        } else if (value instanceof List<?> items) {
            array(items, newLine);
        } else if (value instanceof Double number) {
            out.write(Double.isFinite(number) ? number.toString() : "null");
        } else if (value instanceof String text) {
            out.write(FileSpelling.jsonString(text));
        } else {
            out.write(value.toString());
        }
    }

    private void object(Map<?, ?> members, String newLine) throws IOException {
        String inner = newLine + "  ";
        String separator = inner;
        out.write('{');
        for (Map.Entry<?, ?> member : members.entrySet()) {
            out.write(separator + "\"" + member.getKey() + "\": ");
            value(member.getValue(), inner);
            separator = "," + inner;
        }
        out.write(members.isEmpty() ? "}" : newLine + "}");
    }

    private void array(List<?> items, String newLine) throws IOException {
        boolean nested = !items.isEmpty() && (items.get(0) instanceof List || items.get(0) instanceof Map);
        String inner = newLine + "  ";
        String separator = nested ? "," + inner : ", ";
        out.write(nested ? "[" + inner : "[");
        for (int i = 0; i < items.size(); i++) {
            out.write(i == 0 ? "" : separator);
            value(items.get(i), inner);
        }
        out.write(nested ? newLine + "]" : "]");
    }
}
