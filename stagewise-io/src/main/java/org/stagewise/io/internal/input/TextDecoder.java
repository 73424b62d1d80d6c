package org.stagewise.io.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. Bytes that are not valid UTF-8 are taken for
 * Windows-1252, a guess that can change a name or a comment but no number.
 */
public final class TextDecoder extends Reader {
    private static final int BUFFER = 8192;

    /** The character of each byte. */
    private static final String WINDOWS_1252 = new String(everyByte(), Charset.forName("windows-1252"));

    private final InputStream source;
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer characters = CharBuffer.allocate(BUFFER).flip();

    private TextDecoder(InputStream source) {
        this.source = source;
    }

    /** The text of a stream that supports {@code mark}, without its byte-order mark. */
    public static BufferedReader open(InputStream bytes) throws IOException {
        Charset charset = charset(InputFiles.peek(bytes, 4));
        BufferedReader text = new BufferedReader(
                charset.equals(UTF_8) ? new TextDecoder(bytes) : new InputStreamReader(bytes, charset));
        do {
            text.mark(1);
        } while (text.read() == '\uFEFF');
        text.reset();
        return text;
    }

    private static byte[] everyByte() {
        byte[] all = new byte[1 << Byte.SIZE];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        return all;
    }

    /** Without a mark, the zero bytes of a first character in ASCII show the encoding. */
    private static Charset charset(String start) {
        if (start.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.startsWith("\0\0", 2)) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("\u00FE\u00FF") || start.startsWith("\0")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.startsWith("\u00FF\u00FE") || start.startsWith("\0", 1) ? StandardCharsets.UTF_16LE : UTF_8;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!characters.hasRemaining()) {
            if (!decodeMore()) {
                return -1;
            }
        }
        int count = Math.min(length, characters.remaining());
        characters.get(into, offset, count);
        return count;
    }

    private boolean decodeMore() throws IOException {
        bytes.compact();
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        characters.clear();
        utf8.reset();
        while (utf8.decode(bytes, characters, count < 0).isError()) {
            characters.put(WINDOWS_1252.charAt(Byte.toUnsignedInt(bytes.get())));
        }
        characters.flip();
        return count >= 0 || characters.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
