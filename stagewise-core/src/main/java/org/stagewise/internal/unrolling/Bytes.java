package org.stagewise.internal.unrolling;

import java.io.ByteArrayOutputStream;

/** A piece of a class file, whose numbers have their highest byte first. */
final class Bytes {
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    Bytes u1(int value) {
        written.write(value);
        return this;
    }

    Bytes u2(int value) {
        return u1(value >> 8).u1(value);
    }

    Bytes u4(int value) {
        return u2(value >> 16).u2(value);
    }

    Bytes append(byte[] more) {
        written.writeBytes(more);
        return this;
    }

    int size() {
        return written.size();
    }

    byte[] toArray() {
        return written.toByteArray();
    }
}
