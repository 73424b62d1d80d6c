package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small problems with one difficulty each. */
class CasesTest {
    private static final Path FOLDER = Path.of("src/test/resources/cases");

    static List<Case> cases() throws IOException {
        return Case.listedIn(FOLDER, ".*");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void answersUnderEveryOption(Case known) throws IOException {
        known.assertAnswered();
    }

    @Test
    void expectsAnOutcomeOfEveryFile() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")))
                    .containsExactlyInAnyOrderElementsOf(
                            cases().stream().map(Case::file).toList());
        }
    }
}
