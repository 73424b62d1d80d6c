package org.stagewise.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;

class RoundOffTest {
    @Test
    void dustIsClearedButASmallQuantityIsNot() {
        double[] first = {3e-11, 3e-11, 1.575e-14};
        List<double[]> series = List.of(first, new double[] {2, 5e-11, 0});

        assertThat(RoundOff.cleared(first, series, 2)).containsExactly(0, 3e-11, 0);
    }

    @Test
    void onlyALimitOfZeroAbsorbsTheResidual() {
        Bounds bounds = Bounds.of(new double[] {0, -1, 0}, new double[] {1, 1, 1});

        assertThat(RoundOff.atZeroLimits(new double[] {-1e-8, -1e-8, 1e-6}, bounds, 2e-8))
                .containsExactly(0, -1e-8, 1e-6);
    }
}
