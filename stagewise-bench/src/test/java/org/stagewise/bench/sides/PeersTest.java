package org.stagewise.bench.sides;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeersTest {
    @Test
    void missingLibrariesAreNamedAndSkipped(@TempDir Path folder) {
        Peers peers = new Peers(folder);

        assertThat(peers.hpipmSettings()).isEmpty();
        assertThat(peers.tunedHpipm()).isEmpty();
        assertThat(peers.daqp()).isEmpty();
        assertThat(String.join(" ", peers.skipped()))
                .contains(System.mapLibraryName("hpipm"), System.mapLibraryName("daqp"));
    }
}
