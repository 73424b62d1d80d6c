package org.stagewise.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CurveTest {
    @Test
    void aHeldCurveKeepsOnlyItsCorners() {
        Curve curve = Curve.held(new double[] {1, 1, 1, 2}).simplified();

        assertThat(curve.x()).containsExactly(0, 3, 3, 4);
        assertThat(curve.y()).containsExactly(1, 1, 2, 2);
    }

    @Test
    void thinningKeepsThePeaksAndTheEnds() {
        double[] values = new double[100_000];
        values[12_345] = 7;
        values[12_346] = -3;

        Curve curve = Curve.joined(values).thinned(100);

        assertThat(curve.y()).hasSizeLessThanOrEqualTo(202).contains(7, -3);
        assertThat(curve.x()).isSorted().startsWith(0).endsWith(99_999);
    }
}
