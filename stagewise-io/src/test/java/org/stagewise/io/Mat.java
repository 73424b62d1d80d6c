package org.stagewise.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;

/** Writes compressed MAT-files of version 5. */
final class Mat {
    record Entry(int row, int column, double value) {}

    private static final int FIELD_WIDTH = 32;

    private final Map<String, Variable> variables = new LinkedHashMap<>();

    /** The excess is how many bytes too many its tag states. */
    private record Variable(int kind, int rows, int columns, int excess, byte[]... content) {
        byte[] named(String name) {
            byte[] parts = joined(
                    element(6, integers(kind, 0)),
                    element(5, integers(rows, columns)),
                    element(1, name.getBytes(ISO_8859_1)),
                    joined(content));
            return joined(integers(14, parts.length + excess), parts);
        }
    }

    Mat row(String name, double... entries) {
        return with(name, new Variable(6, 1, entries.length, 0, element(9, doubles(entries))));
    }

    Mat identity(String name, int order) {
        List<Entry> diagonal = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            diagonal.add(new Entry(i, i, 1));
        }
        return sparse(name, order, order, diagonal);
    }

    Mat sparse(String name, int rows, int columns, List<Entry> entries) {
        List<Entry> sorted = entries.stream()
                .sorted(Comparator.comparingInt(Entry::column).thenComparingInt(Entry::row))
                .toList();
        int[] starts = new int[columns + 1];
        sorted.forEach(entry -> starts[entry.column + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        byte[] rowIndices = integers(sorted.stream().mapToInt(Entry::row).toArray());
        byte[] values = doubles(sorted.stream().mapToDouble(Entry::value).toArray());
        return with(
                name,
                new Variable(
                        5, rows, columns, 0, element(5, rowIndices), element(5, integers(starts)), element(9, values)));
    }

    /** Three characters, for which Octave states four bytes more than it writes. */
    Mat octaveText(String name) {
        return with(name, new Variable(4, 1, 3, 4, integers(3 << 16 | 16), "abc\0".getBytes(ISO_8859_1)));
    }

    Mat struct(String name, Mat fields) {
        byte[] names = joined(fields.variables.keySet().stream()
                .map(field -> Arrays.copyOf(field.getBytes(ISO_8859_1), FIELD_WIDTH))
                .toArray(byte[][]::new));
        byte[] values = joined(
                fields.variables.values().stream().map(field -> field.named("")).toArray(byte[][]::new));
        int excess =
                fields.variables.values().stream().mapToInt(Variable::excess).sum();
        return with(name, new Variable(2, 1, 1, excess, element(5, integers(FIELD_WIDTH)), element(1, names), values));
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(String.format("%-124s\0\1IM", "MATLAB 5.0 MAT-file").getBytes(ISO_8859_1));
        for (Map.Entry<String, Variable> variable : variables.entrySet()) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                out.write(variable.getValue().named(variable.getKey()));
            }
            file.write(joined(integers(15, packed.size()), packed.toByteArray()));
        }
        return file.toByteArray();
    }

    private Mat with(String name, Variable variable) {
        variables.put(name, variable);
        return this;
    }

    private static byte[] element(int type, byte[] content) {
        return joined(integers(type, content.length), Arrays.copyOf(content, (content.length + 7) & ~7));
    }

    private static byte[] integers(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    private static byte[] doubles(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }
}
