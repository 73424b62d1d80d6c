package org.stagewise.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens to a valid file, reading it gives a result or a refusal that names the file. */
class CorruptionTest extends FileTestBase {
    private static final byte[] LIKELY = "[]{},:\"-e0123456789 \0\177".getBytes(ISO_8859_1);

    private interface Reading {
        Object from(Path file) throws IOException;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stored/handwritten-v1.json", "as-saved/matlab-jsonencode.json", "as-saved/powershell-utf16.json",
                        "acados.json",
                "arrays/qpsolvers.npz", "arrays/none-parts.npz", "arrays/osqp.mat", "arrays/struct.mat"
            })
    void problems(String name) throws IOException {
        corrupt(resource(name), ProblemFile::read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;b\n1,5;2\n\"3\";4e1\n", ",a,b\n0,1,2\n", "{\"w\": [[1, 2], [3, 4]]}"})
    void tables(String text) throws IOException {
        corrupt(text.getBytes(UTF_8), file -> NumberTable.read(file, 2));
    }

    private void corrupt(byte[] valid, Reading reading) throws IOException {
        Random random = new Random(valid.length);
        int refusals = 0;
        for (int trial = 0; trial < Integer.getInteger("trials", 400); trial++) {
            Path file = file(damaged(valid, random));
            try {
                reading.from(file);
            } catch (FileFormatException refusal) {
                assertThat(refusal.getMessage())
                        .startsWith(file.toString())
                        .doesNotContain("Exception", "Feature", "Source:", "\n");
                refusals++;
            }
        }
        assertThat(refusals).isPositive();
    }

    private static byte[] damaged(byte[] valid, Random random) {
        byte[] bytes = valid.clone();
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(4)) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 -> {
                int gap = Math.min(1 + random.nextInt(12), bytes.length - at);
                System.arraycopy(valid, at + gap, bytes, at, bytes.length - at - gap);
                bytes = Arrays.copyOf(bytes, bytes.length - gap);
            }
            case 2 -> bytes[at] = LIKELY[random.nextInt(LIKELY.length)];
            default -> {
                bytes[at] = (byte) random.nextInt();
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            }
        }
        return bytes;
    }
}
