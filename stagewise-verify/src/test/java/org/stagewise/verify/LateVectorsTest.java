package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.stagewise.Solver;
import org.stagewise.Structure;

/** A fresh JVM compiles the whole solver for the scalar kernels, and only then meets the vector ones. */
class LateVectorsTest {
    @Test
    void solvesStillAllocateNothing() throws Exception {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xbatch",
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LateVectorsTest.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("warm: true, bytes: 0");
    }

    public static void main(String[] arguments) {
        Masses masses = new Masses(2, 10, Structure.DENSE);
        try (Solver scalar = Solver.create(masses.problem(), TIGHT.withSimd(false))) {
            solveOften(scalar, 20_000);
        }
        try (Solver vector = Solver.create(masses.problem(), TIGHT)) {
            vector.warmUp();
            solveOften(vector, 20_000);
            long bytes = Allocations.onceWarm(10, () -> solveOften(vector, 10));
            System.out.println("warm: " + vector.isWarm() + ", bytes: " + bytes);
        }
    }

    private static void solveOften(Solver solver, int times) {
        for (int k = 0; k < times; k++) {
            solver.reset();
            solver.solve();
            solver.shift();
            solver.solve();
        }
    }
}
