package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Status;

/** One QP, as NumPy and SciPy save it in each convention. */
class ArrayFilesTest extends FileTestBase {
    /** From SciPy's SLSQP. */
    private static final double OPTIMUM = 37.759259259;

    @ParameterizedTest
    @ValueSource(strings = {"qpsolvers.npz", "mixed-types.npz", "none-parts.npz", "osqp.mat", "piqp.mat", "struct.mat"})
    void readsEachConventionAndStorage(String name) throws IOException {
        ProblemFile file = read(resource("arrays/" + name));
        assertThat(file.notes().get(0)).contains("11 variables", "3 stages of 2 states and 1 input", "is fixed");
        assertThat(optimum(file.problem())).isCloseTo(OPTIMUM, within(1e-7));
    }

    @Test
    void saysWhatItIgnored() throws IOException {
        assertThat(read(resource("arrays/mixed-types.npz")).notes()).contains("Ignored in the file: name.");
    }

    @Test
    void saysHowToSaveWhatItCannotRead() throws IOException {
        assertRefused(resource("arrays/pickled-sparse.npz"), "A: holds a pickled object", "toarray");
        assertRefused(resource("arrays/complex.mat"), "P: is not a real");
        assertRefused(resource("arrays/version4.mat"), "version 4", "-v7");
        assertRefused("MATLAB 7.3 MAT-file, Platform: GLNXA64", "version 7.3", "-v7");
        assertRefused("# Created by Octave 9.2.0", "Octave", "-v7");
    }

    @Test
    void refusesAnInconsistentQp() throws IOException {
        double[][] identity = {{1, 0}, {0, 1}};
        assertRefused(new Npz().vector("q", 1).bytes(), "P: missing");
        assertRefused(qp(identity).vector("b", 1).bytes(), "A: missing");
        assertRefused(qp(identity).matrix("G", identity).bytes(), "G: has no limits");
        assertRefused(qp(identity).matrix("G", identity).vector("h", 1).bytes(), "h: expected 2 entries");
        assertRefused(qp(identity).vector("lb", 0, 2).vector("ub", 1, 1).bytes(), "lb and ub: entry [1]");
        assertRefused(qp(identity).vector("lb", 0, Double.NaN).bytes(), "lb: entry [1] is NaN");
        assertRefused(qp(new double[][] {{2, 1}, {-1, 2}}).bytes(), "P: neither symmetric");
        assertRefused(qp(new double[][] {{1, 2}, {2, 1}}).bytes(), "P: not positive semidefinite", "-1.0");
    }

    @Test
    void contradictoryRowsAreInfeasibleAndNotRefused() throws IOException {
        byte[] file = qp(new double[][] {{1, 0}, {0, 1}})
                .vector("A", 1, 0)
                .vector("b", 5)
                .vector("ub", 1, 1)
                .bytes();
        assertThat(solve(read(file).problem()).status()).isEqualTo(Status.INFEASIBLE);
    }

    private static Npz qp(double[][] hessian) throws IOException {
        return new Npz().matrix("P", hessian).vector("q", 1, 1);
    }
}
