package org.stagewise.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stagewise.io.internal.input.InputFiles;
import org.stagewise.io.internal.input.Limits;

class CompressedFilesTest extends FileTestBase {
    enum Packing {
        GZIP,
        ZSTD;

        byte[] of(byte[] content) throws IOException {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = this == GZIP ? new GZIPOutputStream(packed) : new ZstdOutputStream(packed)) {
                out.write(content);
            }
            return packed.toByteArray();
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyFormatReadsAsItDoesUnpacked(Packing packing) throws IOException {
        for (String name : List.of("cart.json", "acados.json", "arrays/qpsolvers.npz", "arrays/osqp.mat")) {
            assertSameBits(
                    read(packing.of(resource(name))).problem(),
                    read(resource(name)).problem());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTableMayBeSeveralPackedFilesEndToEnd(Packing packing) throws IOException {
        Path table = file(repeated(packing.of("1,2\n".getBytes(UTF_8)), 2));

        assertThat(NumberTable.read(table, 2)).isDeepEqualTo(new double[][] {{1, 2}, {1, 2}});
    }

    @ParameterizedTest
    @EnumSource
    void aFileThatIsCutShortOrPackedTwiceIsRefused(Packing packing) throws IOException {
        byte[] packed = packing.of(resource("cart.json"));
        for (int length = 4; length < packed.length; length++) {
            assertRefused(Arrays.copyOf(packed, length), "damaged or cut short");
        }
        assertRefused(packing.of(packed), "compressed twice");
    }

    @ParameterizedTest
    @EnumSource
    void theLimitOnSizeHoldsForTheUnpackedBytes(Packing packing) throws IOException {
        int megabyte = 1 << 20;
        Path file = file(repeated(packing.of(new byte[megabyte]), (int) (Limits.FILE_BYTES / megabyte) + 1));

        try (InputStream bytes = InputFiles.openLimited(file)) {
            assertThatThrownBy(() -> bytes.transferTo(OutputStream.nullOutputStream()))
                    .hasMessageContaining("limit on a file's size is 1.0 GB");
        }
    }

    @Test
    void aZstdWindowAbove128MegabytesIsRefused() throws IOException {
        assertSameBits(
                read(withWindow(27)).problem(), read(resource("cart.json")).problem());
        assertRefused(withWindow(28), "a zstd window above 128 MB");
    }

    /** From fuzzing: 30 bytes that unpack to megabytes of one byte that is not UTF-8, and then break off. */
    @Test
    void aTableOfLongRunsThatBreaksOffIsRefused() throws IOException {
        Path table = file(HexFormat.of().parseHex("28b52ffd2443" + "da".repeat(14) + "92fdff71726c62787569"));

        assertThatThrownBy(() -> NumberTable.read(table, 2))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining("zstd file is damaged or cut short");
    }

    /** The cart in a frame that asks for a window of that power of two. Its sixth byte says which. */
    private static byte[] withWindow(int power) throws IOException {
        byte[] packed = Packing.ZSTD.of(resource("cart.json"));
        packed[5] = (byte) ((power - 10) << 3);
        return packed;
    }

    private static byte[] repeated(byte[] part, int times) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < times; i++) {
            bytes.writeBytes(part);
        }
        return bytes.toByteArray();
    }
}
