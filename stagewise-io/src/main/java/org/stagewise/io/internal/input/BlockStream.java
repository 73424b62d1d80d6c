package org.stagewise.io.internal.input;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another that defines only how a block is read. It never seeks, which a pipe cannot do. */
abstract class BlockStream extends InputStream {
    private final InputStream source;

    BlockStream(InputStream source) {
        this.source = source;
    }

    @Override
    public abstract int read(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
