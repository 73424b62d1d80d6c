package org.stagewise.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Stage;
import org.stagewise.Status;

/** Files in a temporary folder, and the few things that most tests do with them. */
abstract class FileTestBase {
    @TempDir
    Path folder;

    static byte[] resource(String name) throws IOException {
        try (InputStream bytes = FileTestBase.class.getResourceAsStream(name)) {
            return bytes.readAllBytes();
        }
    }

    static String resourceText(String name) throws IOException {
        return new String(resource(name), UTF_8);
    }

    /** The name says nothing of the format, which is told by content. */
    Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("input"), content);
    }

    Path file(String content) throws IOException {
        return file(content.getBytes(UTF_8));
    }

    ProblemFile read(byte[] content) throws IOException {
        return ProblemFile.read(file(content));
    }

    ProblemFile read(String content) throws IOException {
        return ProblemFile.read(file(content));
    }

    void assertRefused(byte[] content, String... words) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContainingAll(words);
    }

    void assertRefused(String content, String... words) {
        assertRefused(content.getBytes(UTF_8), words);
    }

    static String replaced(String text, String old, String replacement) {
        assertThat(text).contains(old);
        return text.replace(old, replacement);
    }

    static String written(ProblemFile file) throws IOException {
        StringWriter out = new StringWriter();
        file.write(out);
        return out.toString();
    }

    static Solution solve(Problem problem) {
        Settings settings = Settings.defaults()
                .withAbsoluteTolerance(1e-9)
                .withRelativeTolerance(0)
                .withSimd(false)
                .withThreads(1);
        try (Solver solver = Solver.create(problem, settings)) {
            return solver.solve().copy();
        }
    }

    static double optimum(Problem problem) {
        Solution solution = solve(problem);
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        return solution.objective();
    }

    static int largestStage(Problem problem) {
        return IntStream.rangeClosed(0, problem.horizon())
                .map(j -> problem.stage(j).stateCount() + problem.stage(j).inputCount())
                .max()
                .orElseThrow();
    }

    /** The solution file, read back. */
    static SolutionText solutionFile(ProblemFile source) throws IOException {
        StringWriter out = new StringWriter();
        SolutionFile.write(source, solve(source.problem()), out);
        return SolutionText.parse(out.toString());
    }

    static void assertSameBits(Problem actual, Problem expected) {
        assertThat(numbers(actual)).isEqualTo(numbers(expected));
    }

    private static String numbers(Problem problem) {
        StringBuilder text = new StringBuilder(
                problem.constant() + " " + problem.initialState().map(Arrays::toString));
        for (int j = 0; j <= problem.horizon(); j++) {
            Stage s = problem.stage(j);
            text.append('\n').append(Arrays.deepToString(new Object[] {
                s.stateMatrix(),
                s.inputMatrix(),
                s.dynamicsOffset(),
                s.stateCost(),
                s.crossCost(),
                s.inputCost(),
                s.linearStateCost(),
                s.linearInputCost(),
                s.constraintStateMatrix(),
                s.constraintInputMatrix(),
                numbers(s.stateBounds(), s.stateCount()),
                numbers(s.inputBounds(), s.inputCount()),
                numbers(s.constraintBounds(), s.constraintCount())
            }));
        }
        return text.toString();
    }

    private static double[][] numbers(Bounds bounds, int rows) {
        Penalty lower = bounds.lowerPenalty();
        Penalty upper = bounds.upperPenalty();
        return IntStream.range(0, rows)
                .mapToObj(i -> new double[] {
                    bounds.lower(i), bounds.upper(i), lower.l1(i), lower.l2(i), upper.l1(i), upper.l2(i)
                })
                .toArray(double[][]::new);
    }
}
