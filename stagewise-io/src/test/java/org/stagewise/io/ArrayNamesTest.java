package org.stagewise.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each array of a flat QP is used, named or refused. Without limits, these QPs have their optimum of -9 at (3, 3). */
class ArrayNamesTest extends FileTestBase {
    private static final double[][] IDENTITY = {{1, 0}, {0, 1}};

    @Test
    void quadprogsRowsAreInequalities() throws IOException {
        assertOptimum(quadprog().row("A", 1, 1).row("b", 8), -9);
        assertOptimum(quadprog().row("A", 1, 1).row("b", 2), -5);
        assertOptimum(quadprog().row("Aeq", 1, 1).row("beq", 8), -8);
        assertOptimum(quadprog().row("A").row("b").row("lb", 4, 0).row("ub", 9, 1), -6.5);
    }

    @Test
    void theOtherArraysShowWhatAAndBMean() throws IOException {
        assertOptimum(qp().row("A", 1, 1).row("b", 8), -8);
        assertOptimum(qp().row("A", 1, 1).row("b", 8).row("Aeq", 1, -1).row("beq", 2), -8);
        assertThat(read(qp().row("A", 1, 1).row("b", 8).row("Aeq").row("beq").bytes())
                        .notes())
                .contains("Read as: minimise 1/2 z'Pz + q'z subject to A z <= b.");
        assertRefused(
                new Mat()
                        .identity("H", 2)
                        .row("q", -3, -3)
                        .row("A", 1, 1)
                        .row("b", 8)
                        .bytes(),
                "A and b: may mean A z = b or A z <= b");
    }

    @Test
    void oneTriangleOfHIsAmbiguous() throws IOException {
        Npz triangle = new Npz().matrix("H", new double[][] {{2, 1}, {0, 2}}).vector("f", 1, 1);
        assertRefused(triangle.bytes(), "H: has one triangle only");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r", "c0", "constant"})
    void theConstantTermCounts(String name) throws IOException {
        assertOptimum(qp().row(name, 10), 1);
    }

    @Test
    void oneNumberBoundsEveryVariable() throws IOException {
        assertOptimum(qp().row("lb", 0).row("ub", 1), -5);
        byte[] withoutDimensions = npz().array("lb", "", 4).bytes();
        assertThat(optimum(read(withoutDimensions).problem())).isCloseTo(-8, within(1e-7));
    }

    @Test
    void twoArraysForOnePartAreRefused() throws IOException {
        assertRefused(qp().row("c", 1, 1).bytes(), "q and c: both give the linear cost");
        assertRefused(qp().row("c", 1).bytes(), "q and c: c may be a constant term or a linear cost");
        assertRefused(qp().identity("H", 2).bytes(), "P and H: both give the quadratic cost");
        assertRefused(qp().row("ub", 1, 1).row("x_u", 2, 2).bytes(), "ub and x_u: both give the same limits");
    }

    @Test
    void limitsThatWouldBeLostAreRefused() throws IOException {
        assertRefused(new Mat().struct("qp", qp()).row("ub", 1, 1).bytes(), "ub: would limit the QP");
        Mat rows = new Mat().row("G", 1, 1).row("h", 2);
        assertRefused(qp().struct("more", rows).bytes(), "more.G: would limit the QP");
        assertRefused(qp().row("ubx", 1, 1).bytes(), "ubx: looks like a limit");
        assertRefused(qp().row("A", 1, 1).row("u", 2).row("h", 1, 1).bytes(), "G: missing", "its limits h");
    }

    @Test
    void theRestOfAWorkspaceIsNamed() throws IOException {
        Mat workspace =
                qp().row("A", 1, 1).row("u", 2).row("h", 0.1).row("N", 20).struct("options", new Mat().row("tol", 1));

        assertOptimum(workspace, -5);
        assertThat(read(workspace.bytes()).warnings())
                .containsExactly("Ignored in the file: h, N, options, options.tol.");
    }

    @Test
    void octavesShortTextDoesNotHideWhatFollows() throws IOException {
        assertOptimum(qp().octaveText("label").row("ub", 1, 1), -5);
        assertOptimum(
                new Mat().struct("qp", qp().octaveText("label").row("ub", 1, 1)).row("N", 3), -5);
    }

    @Test
    void withNoConventionItListsWhatItFound() throws IOException {
        assertRefused(
                new Mat().identity("Hessian", 2).row("gradient", 1, 1).bytes(),
                "the file has Hessian, gradient",
                "quadprog");
    }

    @Test
    void onlyThePickleOfNoneIsAnAbsentPart() throws IOException {
        // A list of one number is about as short.
        byte[] pickle = "\u0080\3cnumpy\nndarray\nq\0tq\1b\u0089]q\2K\1atq\3b.".getBytes(ISO_8859_1);
        assertRefused(npz().raw("ub", "|O", "", pickle).bytes(), "ub: holds a pickled object");
    }

    @Test
    void theRoundOffOfSinglePrecisionIsForgivenWithANote() throws IOException {
        // (z0 + z1 / 3)^2 is singular, and its last entry is rounded down.
        float[] entries = {1, 1f / 3, 1f / 3, Math.nextDown(1f / 9)};
        ByteBuffer single = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        single.asFloatBuffer().put(entries);
        ProblemFile file = read(new Npz()
                .raw("P", "<f4", "2, 2", single.array())
                .vector("q", -3, -1)
                .vector("lb", -5)
                .vector("ub", 5)
                .bytes());

        assertThat(optimum(file.problem())).isCloseTo(-4.5, within(1e-5));
        assertThat(file.warnings()).singleElement().asString().contains("single precision");
        Npz asDoubles = new Npz().array("P", "2, 2", entries[0], entries[1], entries[2], entries[3]);
        assertRefused(asDoubles.vector("q", -3, -1).bytes(), "P: not positive semidefinite");
    }

    @Test
    void aConflictNamesTheFilesRowsAndVariables() throws IOException {
        ProblemFile file = read(qp().row("G", 1, 1).row("h", -1).row("lb", 0).bytes());

        List<String> lines =
                solve(file.problem()).explanation(file.names()).lines().toList();

        assertThat(lines)
                .filteredOn(line -> line.startsWith(" "))
                .map(String::strip)
                .containsExactly(
                        "lower bound on z[0] (0) at stage 0",
                        "lower bound on z[1] (0) at stage 0",
                        "upper bound on (G z)[0] (-1) at stage 0");
    }

    private void assertOptimum(Mat file, double expected) throws IOException {
        assertThat(optimum(read(file.bytes()).problem())).isCloseTo(expected, within(1e-7));
    }

    private static Mat qp() {
        return new Mat().identity("P", 2).row("q", -3, -3);
    }

    private static Mat quadprog() {
        return new Mat().identity("H", 2).row("f", -3, -3);
    }

    private static Npz npz() throws IOException {
        return new Npz().matrix("P", IDENTITY).vector("q", -3, -3);
    }
}
