package org.stagewise.control;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.Bounds;
import org.stagewise.Penalty;

/** Checked {@link Bounds} on a known number of rows, which can be joined and applied. Immutable. */
final class Limits {
    private record Side(double limit, double l1, double l2) {
        boolean isHard() {
            return l1 == 0 && l2 == 0;
        }
    }

    private final Side[] lower;
    private final Side[] upper;

    private Limits(Side[] lower, Side[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    static Limits none(int size) {
        return read(Bounds.none(), size);
    }

    static Limits of(String name, Bounds bounds, int size) {
        Require.validField(name, size, stage -> stage.stateBounds(bounds));
        return read(bounds, size);
    }

    private static Limits read(Bounds bounds, int size) {
        Penalty below = bounds.lowerPenalty();
        Penalty above = bounds.upperPenalty();
        return new Limits(
                IntStream.range(0, size)
                        .mapToObj(i -> new Side(bounds.lower(i), below.l1(i), below.l2(i)))
                        .toArray(Side[]::new),
                IntStream.range(0, size)
                        .mapToObj(i -> new Side(bounds.upper(i), above.l1(i), above.l2(i)))
                        .toArray(Side[]::new));
    }

    int size() {
        return lower.length;
    }

    double lower(int row) {
        return lower[row].limit();
    }

    double upper(int row) {
        return upper[row].limit();
    }

    boolean limitsAnything() {
        return IntStream.range(0, size()).anyMatch(i -> Double.isFinite(lower(i)) || Double.isFinite(upper(i)));
    }

    Limits followedBy(Limits next) {
        return new Limits(joined(lower, next.lower), joined(upper, next.upper));
    }

    Bounds toBounds() {
        return Bounds.of(each(lower, Side::limit), each(upper, Side::limit))
                .softLower(Penalty.of(each(lower, Side::l1), each(lower, Side::l2)))
                .softUpper(Penalty.of(each(upper, Side::l1), each(upper, Side::l2)));
    }

    /** Moves the values inside the hard limits. */
    void clamp(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = clamp(i, values[i], 0);
        }
    }

    /** Moves the values so that {@code values - origin} is inside the hard limits. */
    void clampChange(double[] values, double[] origin) {
        for (int i = 0; i < values.length; i++) {
            values[i] = clamp(i, values[i], origin[i]);
        }
    }

    private double clamp(int row, double value, double origin) {
        double raised = lower[row].isHard() ? Math.max(value, origin + lower(row)) : value;
        return upper[row].isHard() ? Math.min(raised, origin + upper(row)) : raised;
    }

    private static Side[] joined(Side[] first, Side[] second) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(Side[]::new);
    }

    private static double[] each(Side[] sides, ToDoubleFunction<Side> number) {
        return Arrays.stream(sides).mapToDouble(number).toArray();
    }
}
