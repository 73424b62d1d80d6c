package org.stagewise.io.internal.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;

/** Finds how much {@link ZipFile} will allocate for an archive's directory, which it takes on trust. */
final class ZipDirectory {
    /** The end record, the longest comment after it, and the 64-bit end record before it. */
    private static final int TAIL = 22 + 0xFFFF + 128;

    private static final int END = 0x06054b50;
    private static final int END_64 = 0x06064b50;
    private static final int BYTES_PER_ENTRY = 16;

    private ZipDirectory() {}

    /** The most that any record that looks like an end record asks for. */
    static double bytesToOpen(Path file) throws IOException {
        long size = Files.size(file);
        ByteBuffer tail;
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.skipNBytes(Math.max(0, size - TAIL));
            tail = ByteBuffer.wrap(bytes.readNBytes(TAIL)).order(ByteOrder.LITTLE_ENDIAN);
        }
        double most = 0;
        for (int at = tail.limit() - 22; at >= 0; at--) {
            if (tail.getInt(at) == END) {
                most = Math.max(most, (double) Math.min(size, Integer.toUnsignedLong(tail.getInt(at + 12))));
            } else if (tail.getInt(at) == END_64 && at + 56 <= tail.limit()) {
                double entries = Math.abs((double) tail.getLong(at + 32));
                most = Math.max(most, BYTES_PER_ENTRY * entries + (double) Math.min(size, tail.getLong(at + 40)));
            }
        }
        return most;
    }
}
