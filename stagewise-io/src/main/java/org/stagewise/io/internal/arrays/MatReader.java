package org.stagewise.io.internal.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/**
 * Reads the real matrices of a MAT-file of versions 5 to 7, and skips all else. It checks each stated size before it
 * allocates, which general libraries for the format do not.
 */
public final class MatReader {
    private static final int BYTE_ORDER_POSITION = 126;
    private static final int TAG_BYTES = 8;
    private static final int BYTES_PER_STRUCT = 512;

    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int TEXT = 4;
    private static final int SPARSE = 5;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int LOGICAL_FLAG = 0x200;

    private final Set<String> wanted;
    private final MemoryBudget memory = MemoryBudget.forReading();
    private final NamedArrays workspace = new NamedArrays("");
    private final List<NamedArrays> structs = new ArrayList<>();
    private double unpacked;

    private MatReader(Set<String> wanted) {
        this.wanted = wanted;
    }

    /** The file's variables, followed by the fields of each of its structs. Only the wanted ones are decoded. */
    public static List<NamedArrays> read(InputStream bytes, Set<String> wanted) throws IOException {
        MatReader reader = new MatReader(wanted);
        try {
            reader.readFile(new BinaryInput(bytes, ByteOrder.LITTLE_ENDIAN));
        } catch (EOFException | ZipException damage) {
            throw MatElement.damaged();
        }
        return Stream.concat(Stream.of(reader.workspace), reader.structs.stream())
                .toList();
    }

    private void readFile(BinaryInput input) throws IOException {
        input.skipTo(BYTE_ORDER_POSITION);
        input.order(input.text(2).equals("MI") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        while (input.hasMore()) {
            MatElement element = MatElement.read(input);
            if (element.type() == MatElement.COMPRESSED) {
                readCompressed(element);
                element.skip();
            } else {
                readVariable(element, null, workspace, 0);
            }
        }
    }

    private void readCompressed(MatElement packed) throws IOException {
        try (InputStream bytes = new InflaterInputStream(packed.input().until(packed.end()))) {
            BinaryInput input = new BinaryInput(bytes, packed.input().order());
            MatElement element = MatElement.read(input);
            unpacked += (double) element.bytes();
            Limits.requireUnpackedSize(unpacked);
            readVariable(element, null, workspace, 0);
            if (input.hasMore()) { // Reaching the end is also what verifies the checksum.
                throw MatElement.damaged();
            }
        }
    }

    /**
     * Reads a variable to its end. Octave states four bytes too many for text of three or four characters, and so for
     * each cell and struct around it. Those kinds therefore end where their content does.
     *
     * @param field the name of a struct's field, which has none of its own
     * @return how many bytes too many the variable states
     */
    private long readVariable(MatElement element, @Nullable String field, NamedArrays into, int depth)
            throws IOException {
        if (element.type() != MatElement.MATRIX) {
            throw MatElement.damaged();
        }
        if (element.bytes() == 0) {
            if (field != null) {
                into.declare(field, memory);
            }
            return 0;
        }
        int flags = first(element.child().integers(memory));
        int kind = flags & 0xFF;
        int[] shape = kind == OPAQUE ? new int[0] : element.child().integers(memory);
        String ownName = element.child().text(memory);
        String name = field == null ? ownName : field;
        into.declare(name, memory);
        if (wanted.contains(name)) {
            if (kind >= SPARSE && kind <= LAST_NUMERIC && shape.length == 2 && (flags & COMPLEX_FLAG) == 0) {
                into.put(name, matrix(element, flags, new SparseMatrix(name, shape[0], shape[1], memory)));
            } else {
                into.putUnreadable(name, "is not a real vector or matrix");
            }
        }
        if (kind == STRUCT && depth < Limits.NESTING && Arrays.equals(shape, new int[] {1, 1})) {
            return readStruct(element, Refusal.excerpt(into.qualified(name)) + ".", depth);
        }
        return skipRest(element, kind, depth);
    }

    private long readStruct(MatElement struct, String prefix, int depth) throws IOException {
        int width = first(struct.child().integers(memory));
        String names = struct.child().text(memory);
        memory.reserve("", BYTES_PER_STRUCT);
        NamedArrays fields = new NamedArrays(prefix);
        structs.add(fields);
        long excess = 0;
        for (int at = 0; width > 0 && width <= names.length() - at; at += width) {
            String padded = names.substring(at, at + width) + '\0';
            excess += readVariable(struct.child(), padded.substring(0, padded.indexOf('\0')), fields, depth + 1);
        }
        return skipChildren(struct, excess, depth);
    }

    /** Returns how many bytes too many the variable states. */
    private static long skipRest(MatElement variable, int kind, int depth) throws IOException {
        if (depth < Limits.NESTING && (kind == CELL || kind == STRUCT || kind == TEXT)) {
            return skipChildren(variable, 0, depth);
        }
        variable.skip();
        return 0;
    }

    private static long skipChildren(MatElement variable, long excessSoFar, int depth) throws IOException {
        long excess = excessSoFar;
        while (variable.end() - excess - variable.input().position() >= TAG_BYTES) {
            MatElement child = variable.child();
            if (child.type() == MatElement.MATRIX && child.bytes() > 0) {
                MatElement flags = child.child();
                int kind = flags.input().int32() & 0xFF;
                flags.skip();
                excess += skipRest(child, kind, depth + 1);
            } else {
                child.skip();
            }
        }
        return variable.end() - variable.input().position();
    }

    private SparseMatrix matrix(MatElement element, int flags, SparseMatrix matrix) throws IOException {
        if ((flags & 0xFF) == SPARSE) {
            readSparse(element, (flags & LOGICAL_FLAG) != 0, matrix);
            return matrix;
        }
        MatElement entries = element.child();
        if (entries.count() != (long) matrix.rows() * matrix.columns()) {
            throw MatElement.damaged();
        }
        matrix.readDense(entries.input(), entries.numberType(), true);
        return matrix;
    }

    /** Compressed columns. The stored entries of a logical matrix are all true, whatever type their tag states. */
    private void readSparse(MatElement element, boolean logical, SparseMatrix matrix) throws IOException {
        int[] rows = element.child().integers(memory);
        int[] starts = element.child().integers(memory);
        MatElement entries = element.child();
        NumberType type = entries.numberType();
        matrix.storedAs(type);
        long stored = logical ? rows.length : Math.min(rows.length, entries.count());
        if (starts.length != matrix.columns() + 1 || starts[0] != 0) {
            throw MatElement.damaged();
        }
        for (int column = 0; column < matrix.columns(); column++) {
            if (starts[column + 1] < starts[column] || starts[column + 1] > stored) {
                throw MatElement.damaged();
            }
            for (int at = starts[column]; at < starts[column + 1]; at++) {
                if (rows[at] < 0 || rows[at] >= matrix.rows()) {
                    throw MatElement.damaged();
                }
                matrix.add(rows[at], column, logical ? 1 : entries.input().number(type));
            }
        }
    }

    private static int first(int[] integers) {
        if (integers.length == 0) {
            throw MatElement.damaged();
        }
        return integers[0];
    }
}
