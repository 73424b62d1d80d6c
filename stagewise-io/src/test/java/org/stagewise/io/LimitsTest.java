package org.stagewise.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.stagewise.io.internal.input.Limits;

/** The module's tests run in a heap of 256 MB, so a reader that allocates before it checks fails here. */
class LimitsTest extends FileTestBase {
    @Test
    void fileSize() throws IOException {
        Path file = file("{");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> ProblemFile.read(file)).hasMessageContaining("limit on a file's size is 1.0 GB");
    }

    @Test
    void nestingAndTokens() {
        assertRefused("{\"a\":".repeat(100_000), "nesting is too deep");
        assertRefused("[".repeat(100_000), "further level of brackets");
        assertRefused("{\"x0\": " + "1".repeat(100_000) + "}", "too long");
        assertRefused("{\"x0\": " + "x".repeat(100_000) + "}", "too long");
    }

    @Test
    void contentThatOutgrowsTheHeap() throws IOException {
        assertRefused("{\"stages\": [" + "{},".repeat(3_000_000) + "]}", "too large", "-Xmx");
        assertRefused("{\"x0\": [" + "null,".repeat(9_000_000) + "]}", "x0: too large");
    }

    @Test
    void dimensionsThatASolverCouldNotHold() {
        assertRefused("{horizon: 1000000, stage: {A: 1}}", "horizon: too large");
        assertRefused("{horizon: 2, stage: {A: 1, B: [" + "1,".repeat(100_000) + "]}}", "100000 inputs", "too large");
        assertRefused("{q_0: [1], q_1: [" + "1,".repeat(100_000) + "]}", "100000 states", "too large");
    }

    @Test
    void shapesThatTheDataDoesNotBackUp() throws IOException {
        assertRefused(new Npz().array("P", "100000, 100000", 1).bytes(), "P: damaged");
        assertRefused(new Npz().array("P", "99999999999, 0").bytes(), "P: too large");
    }

    @Test
    void unpackedSize() throws IOException {
        byte[] npz = new Npz().vector("P", 1).bytes();
        int directory = new String(npz, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(npz).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, Integer.MAX_VALUE);
        assertRefused(npz, "unpacks to at least 2.0 GB");

        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(new byte[] {14, 0, 0, 0, -1, -1, -1, 127});
        }
        ByteBuffer mat = ByteBuffer.allocate(136 + packed.size()).order(ByteOrder.LITTLE_ENDIAN);
        mat.put(resource("arrays/osqp.mat"), 0, 128)
                .putInt(15)
                .putInt(packed.size())
                .put(packed.toByteArray());
        assertRefused(mat.array(), "unpacks to at least 2.0 GB");
    }

    @Test
    void aSingleStage() throws IOException {
        int variables = 2001;
        byte[] npz = new Npz()
                .array("P", variables + ", " + variables, new double[variables * variables])
                .vector("q", new double[variables])
                .bytes();
        assertRefused(npz, "no stages were found", "the limit is 2000");
    }
}
