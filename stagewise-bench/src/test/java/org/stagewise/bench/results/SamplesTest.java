package org.stagewise.bench.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
    @Test
    void speedUpComparesOnlyTheSameInstancesInTheSameLaunch() {
        Samples samples = new Samples(List.of(
                time("own", 0, 0, 1),
                time("own", 0, 1, 2),
                time("own", 0, 2, 1000),
                time("own", 1, 0, 1000),
                time("peer", 0, 0, 2),
                time("peer", 0, 1, 16)));

        assertThat(samples.speedUp("own", "peer")).isCloseTo(4, within(1e-14));
        assertThat(samples.speedUp("own", "absent")).isNaN();
    }

    @Test
    void aSideThatFailedHasNoSpeedUp() {
        Sample failure = new Sample(17, 0, "experiment", "problem", "own", 1, Quantity.FAILED, 1);
        Samples samples = new Samples(List.of(time("own", 0, 0, 1), failure, time("peer", 0, 0, 2)));

        assertThat(samples.speedUp("own", "peer")).isNaN();
        assertThat(samples.speedUp("peer", "own")).isCloseTo(0.5, within(1e-14));
    }

    @Test
    void fileKeepsEveryBit(@TempDir Path folder) throws IOException {
        List<Sample> samples = List.of(time("Stagewise, 1 thread", 2, 99, Math.PI * 1e-7));
        Path file = folder.resolve("samples.tsv");
        SampleFile.write(samples, file);

        assertThat(SampleFile.read(file)).isEqualTo(samples);
    }

    @Test
    void anotherFileIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "17\t0\n");

        assertThatIOException().isThrownBy(() -> SampleFile.read(file)).withMessageContaining("not a file of samples");
    }

    private static Sample time(String side, int launch, int instance, double seconds) {
        return new Sample(17, launch, "experiment", "problem", side, instance, Quantity.SECONDS, seconds);
    }
}
