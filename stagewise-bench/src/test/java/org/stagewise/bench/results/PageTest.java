package org.stagewise.bench.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    @TempDir
    Path folder;

    @Test
    void resultsReplaceEarlierOnesAndNothingElse() throws IOException {
        Path file =
                Files.writeString(folder.resolve("page.md"), "Before\n" + Page.BEGIN + "old" + Page.END + "\nAfter\n");
        Table table = Table.grid("x", List.of("a"), List.of("long"), (row, column) -> row + column);

        new Page(file).write(List.of(new Section("New").table("Caption", table)));

        assertThat(file).hasContent("""
                Before
                %s

                ### New

                Caption

                | x   | long  |
                | --- | ----- |
                | a   | along |

                %s
                After
                """.formatted(Page.BEGIN, Page.END));
    }

    @Test
    void aPageWithoutMarkersIsRefusedBeforeAnythingIsMeasured() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.md"), "Notes");

        assertThatIOException().isThrownBy(() -> new Page(file)).withMessageContaining("no place for results");
    }

    @Test
    void theManualHasAPlaceForResults() {
        assertThat(Path.of("..", "docs", "benchmarks.md")).content().containsSubsequence(Page.BEGIN, Page.END);
    }
}
