package org.stagewise.io.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens files and pipes for reading, and unpacks those in gzip or zstd. The streams support {@code mark}. */
public final class InputFiles {
    private InputFiles() {}

    /** Opens a file of any size. */
    public static InputStream open(Path file) throws IOException {
        return open(file, Long.MAX_VALUE);
    }

    /** Opens a file of at most {@link Limits#FILE_BYTES}, packed or unpacked. */
    public static InputStream openLimited(Path file) throws IOException {
        if (Files.size(file) > Limits.FILE_BYTES) {
            throw tooLarge();
        }
        return open(file, Limits.FILE_BYTES);
    }

    /** The next bytes of a stream that supports {@code mark}, one to a character, without consuming them. */
    public static String peek(InputStream bytes, int count) throws IOException {
        bytes.mark(count);
        String start = new String(bytes.readNBytes(count), ISO_8859_1);
        bytes.reset();
        return start;
    }

    /** Whether the bytes that {@link #open} gives are there on disk, for a reader that must seek. */
    public static boolean isSeekable(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            return Compression.of(bytes).isEmpty();
        }
    }

    private static InputStream open(Path file, long limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a file");
        }
        InputStream bytes = limited(Files.newInputStream(file), limit);
        try {
            return Compression.of(bytes)
                    .map(kind -> limited(kind.unpack(bytes), limit))
                    .orElse(bytes);
        } catch (IOException failure) {
            bytes.close();
            throw failure;
        }
    }

    private static BrokenStream tooLarge() {
        return new BrokenStream(
                "too large: the limit on a file's size is " + Limits.size(Limits.FILE_BYTES) + ", packed or unpacked");
    }

    /** Holds a stream whose size is not known beforehand to the limit. */
    private static InputStream limited(InputStream source, long limit) {
        return new BufferedInputStream(new BlockStream(source) {
            private long remaining = limit;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = source.read(into, offset, length);
                remaining -= Math.max(count, 0);
                if (remaining < 0) {
                    throw tooLarge();
                }
                return count;
            }
        });
    }
}
