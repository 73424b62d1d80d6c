package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real robots' problems. They have their own licences, and are kept beside the project. */
class PublicDataTest {
    private static final Path SHARED = Path.of("../../shared");

    @ParameterizedTest
    @ValueSource(strings = {"mpc_qpbenchmark", "piqp", "tinympc"})
    void answersUnderEveryOption(String source) throws IOException {
        assumeTrue(Files.isDirectory(SHARED.resolve("data")), "../shared/data is absent");
        List<Case> cases = Case.listedIn(SHARED, "data/" + source + "/[^/]+");
        assertThat(cases).isNotEmpty();
        assertAll(cases.stream().map(known -> known::assertAnswered));
    }
}
