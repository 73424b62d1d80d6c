package org.stagewise.control.internal.solving;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.Bounds;
import org.stagewise.InvalidProblemException;
import org.stagewise.Penalty;
import org.stagewise.Problem;

/** Checked {@link Bounds} on a known number of rows, which can be joined and applied. Immutable. */
public final class Limits {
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

    public static Limits none(int size) {
        return read(Bounds.none(), size);
    }

    public static Limits of(String name, Bounds bounds, int size) {
        try {
            // The solver's own rules apply, as if these were the limits of that many states.
            int states = Math.max(size, 1);
            Problem.builder(1)
                    .everyStage(stage -> stage.dynamics(new double[states][states], new double[0][])
                            .stateBounds(bounds))
                    .build();
        } catch (InvalidProblemException e) {
            throw new IllegalArgumentException(name + e.field().replaceFirst("^[^.]*", "") + ": " + e.reason(), e);
        }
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

    public int size() {
        return lower.length;
    }

    public double lower(int row) {
        return lower[row].limit();
    }

    public double upper(int row) {
        return upper[row].limit();
    }

    public boolean limitsAnything() {
        return IntStream.range(0, size()).anyMatch(i -> Double.isFinite(lower(i)) || Double.isFinite(upper(i)));
    }

    public Limits followedBy(Limits next) {
        return new Limits(joined(lower, next.lower), joined(upper, next.upper));
    }

    /** These limits, with a penalty as both l1 and l2 on the hard sides of some rows. */
    public Limits softened(IntPredicate rows, double penalty) {
        return new Limits(softened(lower, rows, penalty), softened(upper, rows, penalty));
    }

    public double largestPenalty() {
        return Arrays.stream(joined(lower, upper))
                .mapToDouble(side -> Math.max(side.l1(), side.l2()))
                .reduce(0, Math::max);
    }

    public Bounds toBounds() {
        return toBounds(lowers(), uppers());
    }

    /** Other limits with these penalties. */
    public Bounds toBounds(double[] least, double[] most) {
        return Bounds.of(least, most)
                .softLower(Penalty.of(each(lower, Side::l1), each(lower, Side::l2)))
                .softUpper(Penalty.of(each(upper, Side::l1), each(upper, Side::l2)));
    }

    /** Moves the values inside the hard limits. */
    public void clamp(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = clamp(i, values[i], lower(i), upper(i));
        }
    }

    /** Moves a value into a range that stands in for a row's own limits, on the sides that are hard. */
    public double clamp(int row, double value, double least, double most) {
        double raised = lower[row].isHard() ? Math.max(value, least) : value;
        return upper[row].isHard() ? Math.min(raised, most) : raised;
    }

    /** How far a value is beyond such a range on a side that is soft: positive above it, and negative below. */
    public double excess(int row, double value, double least, double most) {
        return (upper[row].isHard() ? 0 : Math.max(value - most, 0))
                + (lower[row].isHard() ? 0 : Math.min(value - least, 0));
    }

    public boolean hasSoftSide() {
        return Arrays.stream(joined(lower, upper)).anyMatch(side -> !side.isHard());
    }

    public double[] lowers() {
        return each(lower, Side::limit);
    }

    public double[] uppers() {
        return each(upper, Side::limit);
    }

    private static Side[] softened(Side[] sides, IntPredicate rows, double penalty) {
        return IntStream.range(0, sides.length)
                .mapToObj(i ->
                        rows.test(i) && sides[i].isHard() ? new Side(sides[i].limit(), penalty, penalty) : sides[i])
                .toArray(Side[]::new);
    }

    private static Side[] joined(Side[] first, Side[] second) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(Side[]::new);
    }

    private static double[] each(Side[] sides, ToDoubleFunction<Side> number) {
        return Arrays.stream(sides).mapToDouble(number).toArray();
    }
}
