package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.cli.Run.example;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.stagewise.Problem;
import org.stagewise.cli.examples.Springs;
import org.stagewise.io.ProblemFile;

class ExampleCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @FieldSource("org.stagewise.cli.examples.StoredExamples#NAMES")
    void aStoredExampleIsListedWrittenAndSolved(String name) {
        Path file = folder.resolve("example.json");
        Run.of("example", name, "--out", file).succeeded();

        assertThat(Run.of("example", "--help").out()).contains(" " + name + "  ");
        assertThat(file).hasSameTextualContentAs(example(name));
        Run.of("solve", file).endedWith(name.equals("cannot-stop") ? 3 : 0);
    }

    @ParameterizedTest
    @FieldSource("org.stagewise.cli.examples.StoredExamples#NAMES")
    void convertingKeepsTheAnswer(String name) {
        Path file = folder.resolve("converted.json");
        Run.of("convert", example(name), "--out", file).succeeded();

        assertThat(Run.of("solve", file, "--out", "-").json().get("u"))
                .isNotEmpty()
                .isEqualTo(Run.of("solve", example(name), "--out", "-").json().get("u"));
    }

    @Test
    void springsHasTheSizeAndSeedAskedFor() throws IOException {
        Path file = folder.resolve("springs.json");
        Run.of("example", "springs", "--masses", 3, "--horizon", 4, "--seed", 5, "--out", file)
                .succeeded();

        Problem problem = ProblemFile.read(file).problem();
        assertThat(problem.horizon()).isEqualTo(4);
        assertThat(problem.initialState().orElseThrow()).containsExactly(Springs.start(3, 5));
    }

    @Test
    void whatDoesNotExistIsRefused() {
        Run.of("example", "rocket").wasRefusedWith("rocket", "springs, cart");
        Run.of("example", "springs", "--masses", 1).wasRefusedWith("--masses");
        Run.of("example", "springs", "--horizon", 0).wasRefusedWith("horizon");
        Run.of("example", "cart", "--masses", 3).wasRefusedWith("for springs");
    }
}
