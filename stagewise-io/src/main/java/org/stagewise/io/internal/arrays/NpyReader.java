package org.stagewise.io.internal.arrays;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/** Reads one array in NumPy's {@code .npy} format. A pickle is never run. */
final class NpyReader {
    private static final String MAGIC = "\u0093NUMPY";

    /** The pickle of {@code None} takes about 150 bytes. */
    private static final int LONGEST_NONE = 320;

    /** How that pickle ends: the array's type, then a list with None as its one item. {@code m} is an optional memo. */
    private static final Pattern END_OF_NONE =
            Pattern.compile("tmb\\x89]mNatmb\\.\\z".replace("m", "(?:q.|\\x94)?"), Pattern.DOTALL);

    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=]?)(\\w+)");
    private static final Pattern FORTRAN_ORDER = Pattern.compile("'fortran_order': *(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\((?:(\\d{1,18})L?, *(?:(\\d{1,18})L?,? *)?)?\\)");

    private NpyReader() {}

    static void read(String name, BinaryInput input, long size, NamedArrays into, MemoryBudget memory)
            throws IOException {
        String header = header(name, input);
        Matcher type = TYPE.matcher(header);
        Matcher order = FORTRAN_ORDER.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        long dataBytes = size - input.position();
        if (!type.find() || !order.find() || !shape.find()) {
            into.putUnreadable(name, "is not a plain vector or matrix");
            return;
        }
        Optional<NumberType> numbers = NumberType.ofNumpy(type.group(2));
        if (numbers.isPresent()) {
            boolean flat = shape.group(2) == null;
            long first = shape.group(1) == null ? 1 : Long.parseLong(shape.group(1));
            SparseMatrix array =
                    new SparseMatrix(name, flat ? 1 : first, flat ? first : Long.parseLong(shape.group(2)), memory);
            if ((long) array.rows() * array.columns() * numbers.get().bytes() != dataBytes) {
                throw new Refusal(name, "damaged: it should be " + array.shape() + ", but has " + dataBytes + " bytes");
            }
            input.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            array.readDense(input, numbers.get(), order.group(1).equals("True"));
            into.put(name, array);
        } else if (!type.group(2).startsWith("O")) {
            into.putUnreadable(name, "has the type " + Refusal.excerpt(type.group(2)) + "; save it as float64");
        } else if (shape.group(1) != null || !isNone(input, dataBytes)) {
            into.putUnreadable(
                    name,
                    "holds a pickled object, such as a sparse matrix, and pickles are never read; save it with"
                            + " .toarray() or .astype(float), or save the QP with scipy.io.savemat");
        }
    }

    private static boolean isNone(BinaryInput pickle, long bytes) throws IOException {
        return bytes <= LONGEST_NONE
                && END_OF_NONE.matcher(pickle.text((int) bytes)).find();
    }

    private static String header(String name, BinaryInput input) throws IOException {
        String start = input.text(MAGIC.length() + 2);
        int majorVersion = start.charAt(MAGIC.length());
        double length = input.number(majorVersion == 1 ? NumberType.UINT16 : NumberType.UINT32);
        if (!start.startsWith(MAGIC) || majorVersion > 3 || length > Limits.TOKEN_LENGTH) {
            throw new Refusal(name, "is not a NumPy array of format 1, 2 or 3");
        }
        return input.text((int) length);
    }
}
