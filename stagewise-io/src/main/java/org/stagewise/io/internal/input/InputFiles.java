package org.stagewise.io.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens files and pipes for reading. The streams support {@code mark}. */
public final class InputFiles {
    private InputFiles() {}

    /** Opens a file of any size. */
    public static InputStream open(Path file) throws IOException {
        return open(file, Long.MAX_VALUE);
    }

    /** Opens a file of at most {@link Limits#FILE_BYTES}. */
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

    private static InputStream open(Path file, long limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a file");
        }
        return new BufferedInputStream(new Counted(Files.newInputStream(file), limit));
    }

    private static Refusal tooLarge() {
        return new Refusal("too large: the limit on a file's size is " + Limits.size(Limits.FILE_BYTES));
    }

    /** Holds a pipe, whose size is not known beforehand, to the limit. It never seeks, which a pipe cannot do. */
    private static final class Counted extends InputStream {
        private final InputStream source;
        private long remaining;

        Counted(InputStream source, long limit) {
            this.source = source;
            this.remaining = limit;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = source.read(into, offset, length);
            remaining -= Math.max(count, 0);
            if (remaining < 0) {
                throw tooLarge();
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
