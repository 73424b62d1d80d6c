package org.stagewise.bench.sides;

import com.sun.jna.Pointer;
import java.util.Arrays;

/** Creates HPIPM's objects. Each is a struct and a block of memory, whose size the library tells. */
record HpipmHeap(Library library, NativeMemory memory) {
    /** Not every struct tells its own size. The largest is a fraction of this. */
    private static final int STRUCT_BYTES = 4096;

    Pointer create(String type, Object... arguments) {
        Pointer struct = memory.bytes(STRUCT_BYTES);
        Object[] all = Arrays.copyOf(arguments, arguments.length + 2);
        all[arguments.length] = struct;
        all[arguments.length + 1] = memory.bytes(library.size(type + "_memsize", arguments));
        library.call(type + "_create", all);
        return struct;
    }
}
