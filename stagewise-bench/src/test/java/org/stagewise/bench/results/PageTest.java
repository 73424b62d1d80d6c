package org.stagewise.bench.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    private static final List<String> NAMES = List.of("one", "two");
    private static final String TEMPLATE = """
            Before
            <!-- The benchmark writes: one -->%s<!-- End of its text. -->
            Between
            <!-- The benchmark writes: two -->%s<!-- End of its text. -->
            After
            """;

    @TempDir
    Path folder;

    @Test
    void resultsReplaceEarlierOnesAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("page.md"), TEMPLATE.formatted("old\n".repeat(5000), ""));
        Table table = Table.grid("$1", List.of("a"), List.of("long"), (row, column) -> row + column);
        Plot plot = new Plot("Title", List.of("a"), List.of("side"), (problem, side) -> 2e-3);

        new Page(file, NAMES).write(Map.of("one", Section.of(table, plot), "two", Section.ABSENT));

        assertThat(file).hasContent(TEMPLATE.formatted("""


                ![Title](page-plots/one.png)

                | $1  | long  |
                | --- | ----- |
                | a   | along |

                """, "\n\nNot measured.\n\n"));
        assertThat(folder.resolve("page-plots/one.png")).isNotEmptyFile();
    }

    @Test
    void aPlotTakesManyProblemsAndMissingTimes() throws IOException {
        List<String> problems =
                IntStream.range(0, 13).mapToObj(i -> "problem " + i).toList();
        Plot plot = new Plot(
                "Title",
                problems,
                List.of("always", "sometimes"),
                (problem, side) -> side.equals("sometimes") && problem.endsWith("1") ? Double.NaN : 2e-3);
        ByteArrayOutputStream image = new ByteArrayOutputStream();

        plot.write(image);

        assertThat(ImageIO.read(new ByteArrayInputStream(image.toByteArray()))).isNotNull();
    }

    @Test
    void aPageThatCannotBeFilledIsRefusedBeforeAnythingIsMeasured() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.md"), "Notes");
        Path page = Files.writeString(folder.resolve("page.md"), TEMPLATE.formatted("", ""));

        assertThatIOException().isThrownBy(() -> new Page(notes, NAMES)).withMessageContaining("no place for results");
        assertThatIOException().isThrownBy(() -> new Page(page, List.of("one"))).withMessageContaining("'two'");
    }
}
