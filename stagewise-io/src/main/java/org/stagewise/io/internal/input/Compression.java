package org.stagewise.io.internal.input;

import io.airlift.compress.zstd.ZstdInputStream;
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
                } catch (IOException | RuntimeException failure) { // The zstd decoder has no one type for damage.
                    throw new BrokenStream(explain(failure));
                }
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

    private String explain(Exception failure) {
        return String.valueOf(failure.getMessage()).contains("Window size too large")
                ? "zstd's --long and --ultra modes are not read; unpack the file first"
                : "the " + name().toLowerCase(Locale.ROOT) + " file is damaged or cut short";
    }
}
