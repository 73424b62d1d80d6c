package org.stagewise.io.internal.input;

import com.github.luben.zstd.ZstdInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The ways in which a whole file may be packed, told by its first bytes. */
enum Compression {
    GZIP("\u001F\u008B"),
    ZSTD("(\u00B5/\u00FD");

    private static final int SIGNATURE_LENGTH = 4;

    private final String signature;

    Compression(String signature) {
        this.signature = signature;
    }

    /** That of a stream that supports {@code mark}, if it is packed. */
    static Optional<Compression> of(InputStream bytes) throws IOException {
        String start = InputFiles.peek(bytes, SIGNATURE_LENGTH);
        return Arrays.stream(values())
                .filter(kind -> start.startsWith(kind.signature))
                .findAny();
    }

    /** The unpacked bytes. Reading them to the end verifies their checksum. */
    InputStream unpack(InputStream packed) {
        return new BlockStream(packed) {
            private @Nullable InputStream decoder;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    if (decoder == null) {
                        decoder = decoderOf(packed);
                    }
                    return decoder.read(into, offset, length);
                } catch (BrokenStream tooLarge) {
                    throw tooLarge;
                } catch (IOException failure) {
                    throw new BrokenStream(explain(failure));
                } catch (LinkageError noNativeCode) {
                    throw new BrokenStream("the zstd library cannot be loaded from the temporary folder, or has no"
                            + " build for this system; unpack the file first");
                }
            }

            // A decoder holds memory outside the heap, and closes its source.
            @Override
            public void close() throws IOException {
                (decoder == null ? packed : decoder).close();
            }
        };
    }

    private InputStream decoderOf(InputStream packed) throws IOException {
        if (this == ZSTD) {
            return new ZstdInputStream(packed);
        }
        // Java 17 reads a further member, as cat and bgzip make them, only if the source says that it has more.
        return new GZIPInputStream(new FilterInputStream(packed) {
            @Override
            public int available() {
                return 1;
            }
        });
    }

    private String explain(IOException failure) {
        return String.valueOf(failure.getMessage()).contains("requires too much memory")
                ? "a zstd window above 128 MB, as from --long=28, is not read; unpack the file first"
                : "the " + name().toLowerCase(Locale.ROOT) + " file is damaged or cut short";
    }
}
