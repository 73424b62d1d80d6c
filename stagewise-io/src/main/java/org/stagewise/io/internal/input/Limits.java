package org.stagewise.io.internal.input;

import java.util.Locale;

/** The fixed limits on a file. Those that depend on the heap are in {@link MemoryBudget}. */
public final class Limits {
    /** The size of a file, and of all that is packed in it. */
    public static final long FILE_BYTES = 1L << 30;

    /** Arrays, objects or structs within one another. A problem needs six. */
    public static final int NESTING = 32;

    /** The characters of a JSON key, string or number. */
    public static final int TOKEN_LENGTH = 10_000;

    /** The characters of a line of CSV. */
    public static final int LINE_LENGTH = 1_000_000;

    /** The core's limit. */
    public static final int HORIZON = 1_000_000;

    /** The rows, or the columns, of an array of a flat QP. */
    public static final int DIMENSION = 10_000_000;

    private Limits() {}

    public static void requireUnpackedSize(double bytes) {
        if (bytes > FILE_BYTES) {
            throw new Refusal(
                    "too large: it unpacks to at least " + size(bytes) + ", and the limit is " + size(FILE_BYTES));
        }
    }

    /** A size for a message. */
    public static String size(double bytes) {
        double megabytes = bytes / (1 << 20);
        return megabytes < 1024
                ? String.format(Locale.ROOT, "%.0f MB", megabytes)
                : String.format(Locale.ROOT, "%.1f GB", megabytes / 1024);
    }
}
