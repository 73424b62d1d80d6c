package org.stagewise.cli.plot;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SignalTest {
    @Test
    void aValueOnOrPastALimitIsMarked() {
        Signal signal = limited(-1, 1, -1 + 1e-9, 0.99, 1.5, NaN);

        assertThat(Arrays.toString(signal.atLimits())).isEqualTo("[-0.999999999, NaN, 1.5, NaN]");
    }

    @Test
    void thePanelReachesToANearLimitButNotToAFarOne() {
        assertThat(ValueRange.of(List.of(limited(-2, 1000, 0, 1)))).isEqualTo(new ValueRange(-2, 1));
    }

    @Test
    void roundOffIsDrawnLevel() {
        assertThat(ValueRange.of(List.of(limited(NaN, NaN, 0, 1e-17)))).isEqualTo(new ValueRange(-1, 1));
    }

    private static Signal limited(double lower, double upper, double... values) {
        Signal signal = Signal.blank("x", values.length);
        System.arraycopy(values, 0, signal.values(), 0, values.length);
        Arrays.fill(signal.lower(), lower);
        Arrays.fill(signal.upper(), upper);
        return signal;
    }
}
