package org.stagewise.io.internal.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads numbers from a stream in either byte order, and counts the bytes. */
final class BinaryInput {
    private final InputStream source;
    private final ByteBuffer buffer = ByteBuffer.allocate(2048).flip();
    private long position;

    BinaryInput(InputStream source, ByteOrder order) {
        this.source = source;
        buffer.order(order);
    }

    ByteOrder order() {
        return buffer.order();
    }

    void order(ByteOrder order) {
        buffer.order(order);
    }

    long position() {
        return position;
    }

    boolean hasMore() throws IOException {
        return fill(1);
    }

    double number(NumberType type) throws IOException {
        return type.read(take(type.bytes()));
    }

    int int32() throws IOException {
        return take(Integer.BYTES).getInt();
    }

    /** Bytes, one to a character. It allocates only as they arrive. */
    String text(int length) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append((char) Byte.toUnsignedInt(take(1).get()));
        }
        return text.toString();
    }

    void skipTo(long target) throws IOException {
        while (position < target) {
            int count = (int) Math.min(target - position, buffer.capacity());
            take(count).position(buffer.position() + count);
        }
    }

    /** The bytes up to a position, as a stream. */
    InputStream until(long end) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return position < end ? Byte.toUnsignedInt(take(1).get()) : -1;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = (int) Math.min(end - position, Math.min(length, buffer.capacity()));
                take(count).get(into, offset, count);
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    /** The buffer, with that many bytes ready, which the caller must consume. */
    private ByteBuffer take(int count) throws IOException {
        if (!fill(count)) {
            throw new EOFException();
        }
        position += count;
        return buffer;
    }

    private boolean fill(int count) throws IOException {
        while (buffer.remaining() < count) {
            buffer.compact();
            int read = source.read(buffer.array(), buffer.position(), buffer.remaining());
            buffer.position(buffer.position() + Math.max(read, 0)).flip();
            if (read < 0) {
                return false;
            }
        }
        return true;
    }
}
