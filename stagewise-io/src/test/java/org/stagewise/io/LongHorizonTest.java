package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stagewise.Problem;
import org.stagewise.io.RandomFlatQp.Coupling;

/** The work of reading grows as the file does. Allocation stands for it, since time would depend on the machine. */
class LongHorizonTest extends FileTestBase {
    @ParameterizedTest
    @EnumSource(names = {"RATE_LIMIT", "RATE_COST", "LAST_INPUT_HELD", "SHARED_SLACK", "BUDGET", "HELPERS"})
    void tenTimesTheStagesTakeTenTimesTheWork(Coupling coupling) throws IOException {
        long small = bytesToRead(coupling, 300);

        assertThat(bytesToRead(coupling, 3000)).isLessThan(12 * small);
    }

    private long bytesToRead(Coupling coupling, int horizon) throws IOException {
        Path file = file(integrator(coupling, horizon));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Problem problem = ProblemFile.read(file).problem();
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;

        assertThat(largestStage(problem)).isLessThanOrEqualTo(3);
        return bytes;
    }

    /** {@code x+ = x + u}, with the states first, then the inputs, and then whatever the coupling adds. */
    private static byte[] integrator(Coupling coupling, int horizon) throws IOException {
        int inputs = coupling == Coupling.LAST_INPUT_HELD ? horizon / 4 : horizon;
        int added = horizon + 1 + inputs;
        int variables = added + (coupling == Coupling.HELPERS ? horizon : coupling == Coupling.SHARED_SLACK ? 1 : 0);
        List<Mat.Entry> hessian = new ArrayList<>();
        List<Mat.Entry> equalities = new ArrayList<>();
        List<Mat.Entry> limits = new ArrayList<>();
        for (int i = 0; i < variables; i++) {
            hessian.add(new Mat.Entry(i, i, 3));
        }
        for (int j = 0; j < horizon; j++) {
            int input = horizon + 1 + Math.min(j, inputs - 1);
            addSum(equalities, j, j + 1, j, input);
            switch (coupling) {
                case RATE_LIMIT -> addSum(limits, j, input, j == 0 ? 0 : input - 1);
                case RATE_COST -> hessian.add(new Mat.Entry(j == 0 ? 0 : input - 1, input, -1));
                case SHARED_SLACK -> addSum(limits, j, j, added);
                case BUDGET -> addSum(limits, 0, input);
                case HELPERS -> addSum(equalities, horizon + j, added + j, j, input);
                default -> addSum(limits, j, j);
            }
        }
        return new Mat()
                .sparse("P", variables, variables, hessian)
                .row("q", new double[variables])
                .sparse("A", 2 * horizon, variables, equalities)
                .row("b", new double[2 * horizon])
                .sparse("G", horizon, variables, limits)
                .row("h", new double[horizon])
                .bytes();
    }

    /** Adds one variable less some others to a row. */
    private static void addSum(List<Mat.Entry> matrix, int row, int first, int... subtracted) {
        matrix.add(new Mat.Entry(row, first, 1));
        for (int variable : subtracted) {
            matrix.add(new Mat.Entry(row, variable, -1));
        }
    }
}
