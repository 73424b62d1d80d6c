package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stagewise.io.ProblemFile;

/** No output passes on a character of a name that a terminal or a viewer would act on. */
class PrintedNamesTest {
    /** An escape, a line break, a reversal of the text's direction and an 8-bit control, as JSON spells them. */
    private static final String NAME = "left\\u001b\\n\\u202e\\u009bright";

    private static final Pattern ACTED_ON = Pattern.compile("[\\x1b\\x{202e}\\x9b]|left\\s*\\n");

    @TempDir
    Path folder;

    @Test
    void everyOutputIsClean() throws IOException {
        Path solvable = problem("solvable.json", "{lower: 2, soft: {l2: 1}}");
        Path infeasible = problem("infeasible.json", "{lower: 9}");
        Path starts = Files.writeString(folder.resolve("starts.csv"), "re\033mark,left right\nleft\033right,1\n");
        List<String> outputs = new ArrayList<>(List.of(
                Run.of("solve", solvable, "--out", folder.resolve("plan.csv"), "--plot", folder.resolve("plan.svg"))
                        .succeeded()
                        .out(),
                Run.of("solve", infeasible).endedWith(3).out(),
                Run.of("simulate", solvable, "--steps", 1, "--no-simd", "--out", folder.resolve("loop.csv"))
                        .succeeded()
                        .out(),
                Run.of("sweep", solvable, starts, "--no-simd").succeeded().out(),
                Run.of("convert", solvable).succeeded().out()));
        for (String written : List.of("plan.csv", "plan.svg", "loop.csv")) {
            outputs.add(Files.readString(folder.resolve(written)));
        }

        assertThat(outputs)
                .allSatisfy(
                        output -> assertThat(output).contains("left", "right").doesNotContainPattern(ACTED_ON));
    }

    @Test
    void aConvertedFileKeepsItsNamesWhole() throws IOException {
        Path original = problem("p.json", "{}");
        Run.of("convert", original, "--out", folder.resolve("copy.json")).succeeded();

        assertThat(ProblemFile.read(folder.resolve("copy.json")).stateNames())
                .isEqualTo(ProblemFile.read(original).stateNames());
    }

    @Test
    void aFilesNameIsCleanedToo() throws IOException {
        Path problem = problem("left\033\177right.json", "{}");

        assertThat(Run.of("solve", problem).succeeded().out()).contains("left  right.json");
        Run timing = Run.of("time", problem, "--json", "--runs", 1, "--no-simd").succeeded();
        assertThat(timing.out()).doesNotContain("\033", "\177");
        assertThat(timing.json().get("file").asString()).isEqualTo(problem.toString());
        Run.of("solve", "absent\033.json").wasRefusedWith("absent .json");
    }

    @Test
    void aFileNameThatTheLocaleCannotSpellGetsAMessage() {
        // The first is what the JVM makes of bytes that it cannot decode, and no encoding has the second.
        for (String name : List.of("caf\uFFFD.json", "caf\uD800.json")) {
            Run.of("solve", name).wasRefusedWith("cannot spell the file name", "LC_ALL");
            Run.of("example", "cart", "--out", folder + "/" + name).wasRefusedWith("cannot spell the file name");
        }
        assertThat(folder).isEmptyDirectory();
    }

    private Path problem(String file, String stateBounds) throws IOException {
        return Files.writeString(folder.resolve(file), """
                {horizon: 2, x0: 1, stateNames: ["NAME"], inputNames: ["NAME"],
                 dt: 1, timeUnit: "NAME", continuous: true,
                 stage: {A: 0, B: 1, Q: 1, R: 1, stateBounds: BOUNDS, constraints: {names: ["NAME"], D: 1, upper: 1}}}
                """.replace("NAME", NAME).replace("BOUNDS", stateBounds));
    }
}
