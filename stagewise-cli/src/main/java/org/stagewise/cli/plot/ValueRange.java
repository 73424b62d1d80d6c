package org.stagewise.cli.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The vertical extent of a panel. */
record ValueRange(double low, double high) {
    /** A limit further than this many times the signals' travel would flatten them, and is left out. */
    private static final double REACH = 2;

    /** Less travel than this, relative to the values, is round-off, and is drawn level. */
    private static final double LEVEL = 1e-6;

    /** A signal that stays below this is round-off too. */
    private static final double ZERO = 1e-9;

    /** Keeps the arithmetic of the axes from overflowing on a loop that diverged. */
    private static final double LARGEST = 1e300;

    static ValueRange of(List<Signal> signals) {
        DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
        for (Signal signal : signals) {
            shown.combine(signal.range());
            shown.combine(Signal.statistics(signal.reference()));
        }
        ValueRange data = around(shown);
        double reach = REACH * (data.high - data.low);
        for (Signal signal : signals) {
            DoubleStream.concat(Arrays.stream(signal.lower()), Arrays.stream(signal.upper()))
                    .filter(limit -> limit >= data.low - reach && limit <= data.high + reach)
                    .forEach(shown);
        }
        return around(shown);
    }

    double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    private static ValueRange around(DoubleSummaryStatistics numbers) {
        double low = numbers.getCount() == 0 ? 0 : Math.min(LARGEST, Math.max(-LARGEST, numbers.getMin()));
        double high = numbers.getCount() == 0 ? 0 : Math.min(LARGEST, Math.max(low, numbers.getMax()));
        double size = Math.max(-low, high);
        if (size < ZERO) {
            return new ValueRange(-1, 1);
        }
        return high - low > LEVEL * size ? new ValueRange(low, high) : new ValueRange(low - size / 2, high + size / 2);
    }
}
