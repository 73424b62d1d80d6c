package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AtomicFileTest extends FileTestBase {
    @Test
    void aFailedWriteLeavesTheFileWholeAndNothingElse() throws IOException {
        Path file = file("old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessage(file + ": disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("input");
    }

    @Test
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file = file("old");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        AtomicFile.write(link, out -> out.write('x'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x").isExecutable();
    }

    @Test
    void namesTheFileWhoseFolderIsMissing() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/out.json"), out -> out.write('x')))
                .hasMessageContainingAll("out.json", "folder does not exist");
    }
}
