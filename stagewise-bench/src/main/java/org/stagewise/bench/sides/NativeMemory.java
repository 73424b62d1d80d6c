package org.stagewise.bench.sides;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;

/** Native arrays and structs that live until they are all freed together. */
final class NativeMemory implements AutoCloseable {
    private static final int CACHE_LINE = 64;

    private final List<Memory> blocks = new ArrayList<>();

    /** Zeros, aligned to a cache line. Writing them keeps page faults out of the first solve. */
    Pointer bytes(long size) {
        Memory block = new Memory(size + 2 * CACHE_LINE);
        block.clear();
        blocks.add(block);
        return block.align(CACHE_LINE);
    }

    Pointer of(double[] values) {
        Pointer array = bytes((long) Double.BYTES * values.length);
        array.write(0, values, 0, values.length);
        return array;
    }

    Pointer of(int[] values) {
        Pointer array = bytes((long) Integer.BYTES * values.length);
        array.write(0, values, 0, values.length);
        return array;
    }

    /** A C struct of ints, doubles and pointers on a 64-bit platform, each aligned to its size. */
    Pointer struct(Object... fields) {
        Pointer struct = bytes((long) Long.BYTES * fields.length);
        long offset = 0;
        for (Object field : fields) {
            int size = field instanceof Integer ? Integer.BYTES : Long.BYTES;
            offset += offset % size;
            if (field instanceof Integer value) {
                struct.setInt(offset, value);
            } else if (field instanceof Double value) {
                struct.setDouble(offset, value);
            } else {
                struct.setPointer(offset, (Pointer) field);
            }
            offset += size;
        }
        return struct;
    }

    @Override
    public void close() {
        blocks.forEach(Memory::close);
        blocks.clear();
    }
}
