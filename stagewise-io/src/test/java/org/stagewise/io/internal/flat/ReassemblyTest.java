package org.stagewise.io.internal.flat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stagewise.Problem;
import org.stagewise.io.internal.arrays.SparseVector;

/** The proof must fail for a problem that differs from the QP anywhere. */
class ReassemblyTest {
    private static final double[] NUMBERS = {2, 0.5, 3, 4, 5, -6, 7, 8, 9, 10, 11, 12};

    @Test
    void noticesAChangeToAnyNumber() {
        FlatQp qp = qp(NUMBERS);
        VariableBounds bounds = new VariableBounds(qp);
        Layout layout = new Layout(qp, bounds, new int[] {0, 0, 1});
        Problem problem = new Staging(qp, layout).toProblem();
        assertThat(Reassembly.proves(qp, layout, problem)).isTrue();
        for (int i = 0; i < NUMBERS.length; i++) {
            double[] changed = NUMBERS.clone();
            changed[i] *= 1 + 1e-12;
            assertThat(Reassembly.proves(qp(changed), layout, problem))
                    .as("number " + i)
                    .isFalse();
        }
    }

    @Test
    void noticesAChangeToACostAcrossStages() {
        FlatQp qp = coupled(0.1);
        Layout layout = new Layout(qp, new VariableBounds(qp), new int[] {0, 0, 1});
        Problem problem = new Staging(qp, layout).toProblem();

        assertThat(layout.mostAddedStates()).isEqualTo(1);
        assertThat(Reassembly.proves(qp, layout, problem)).isTrue();
        assertThat(Reassembly.proves(coupled(0.1 + 1e-10), layout, problem)).isFalse();
        assertThat(Reassembly.proves(qp.withDiagonalTimes(1 + 1e-10), layout, problem))
                .isFalse();
    }

    @Test
    void noticesACostThatTheStagesDoNotCarry() {
        FlatQp plain = qp(NUMBERS);
        Layout layout = new Layout(plain, new VariableBounds(plain), new int[] {0, 0, 1});

        assertThat(Reassembly.proves(coupled(0.1), layout, new Staging(plain, layout).toProblem()))
                .isFalse();
    }

    private static FlatQp coupled(double weight) {
        FlatQp plain = qp(NUMBERS);
        List<SparseVector> hessian = List.of(terms(0, 2, 0.5, weight), terms(1, 3), terms(2, 4));
        return new FlatQp(hessian, plain.linear(), 0, plain.rows(), Map.of());
    }

    /** In x0, u0 and x1: a cost, a dynamics row, a general row, a fixed x0 and a bound. */
    private static FlatQp qp(double[] n) {
        return new FlatQp(
                List.of(terms(0, n[0], n[1]), terms(1, n[2]), terms(2, n[3])),
                new double[] {0, n[4], 0},
                0,
                List.of(
                        new FlatQp.Row(terms(0, 1, n[5], 3), n[6], n[6]),
                        new FlatQp.Row(terms(0, n[7], 1), 0, n[8]),
                        new FlatQp.Row(terms(0, 1), n[9], n[9]),
                        new FlatQp.Row(terms(2, 1), n[10], n[11])),
                Map.of());
    }

    private static SparseVector terms(int first, double... values) {
        return new SparseVector(IntStream.range(first, first + values.length).toArray(), values);
    }
}
