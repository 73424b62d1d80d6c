package org.stagewise.io.internal.arrays;

import java.io.IOException;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/**
 * A data element of a MAT-file, whose tag has been read and whose content comes next.
 *
 * @param end the position after the element and its padding
 */
record MatElement(BinaryInput input, int type, long bytes, long end) {
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;

    /** Reads a tag. An element of up to four bytes may share eight with it. */
    static MatElement read(BinaryInput input) throws IOException {
        int first = input.int32();
        int packedBytes = first >>> 16;
        if (packedBytes > Integer.BYTES) {
            throw damaged();
        }
        if (packedBytes > 0) {
            return new MatElement(input, first & 0xFFFF, packedBytes, input.position() + Integer.BYTES);
        }
        long bytes = Integer.toUnsignedLong(input.int32());
        return new MatElement(
                input,
                first,
                bytes,
                input.position() + (first == COMPRESSED || first == MATRIX ? bytes : (bytes + 7) & ~7));
    }

    static Refusal damaged() {
        return new Refusal("the MAT-file is damaged or cut short");
    }

    /** Reads the tag of the next element within this one. */
    MatElement child() throws IOException {
        MatElement child = read(input);
        if (child.end > end) {
            throw damaged();
        }
        return child;
    }

    /** MATLAB stores numbers in the smallest type that holds them, whatever their class. */
    NumberType numberType() {
        return NumberType.ofMatlab(type).orElseThrow(MatElement::damaged);
    }

    long count() {
        return bytes / numberType().bytes();
    }

    int[] integers(MemoryBudget memory) throws IOException {
        if (numberType().bytes() != Integer.BYTES) {
            throw damaged();
        }
        memory.reserve("", (double) bytes);
        int[] integers = new int[(int) count()];
        for (int i = 0; i < integers.length; i++) {
            integers[i] = input.int32();
        }
        skip();
        return integers;
    }

    String text(MemoryBudget memory) throws IOException {
        memory.reserve("", 3.0 * (double) bytes);
        String text = input.text((int) bytes);
        skip();
        return text;
    }

    /** Skips whatever is left of the element. */
    void skip() throws IOException {
        input.skipTo(end);
    }
}
