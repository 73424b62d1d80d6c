package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Subspace;
import org.stagewise.control.internal.matrices.Units;

/** Finds a motion of {@code x+ = A x} that never decays and never shows in {@code C x}. No estimator can follow it. */
final class Detectability {
    /** A mode that is left after 2^24 steps does not decay. */
    private static final int SQUARINGS = 24;

    private static final double LEFT_OVER = 1e-3;
    private static final double GROWN = 1e6;

    /** A variable takes part in a motion if it moves at least this much, relative to the one that moves most. */
    private static final double TAKES_PART = 0.01;

    private Detectability() {}

    /** The names of the variables that take part in such a motion, if there is one. */
    static Optional<String> hiddenMotion(
            double[][] givenA, double[][] givenC, double[] outputSizes, List<String> names) {
        int states = givenA.length;
        double[][] motion = Matrices.copy(givenA);
        double[][] c = relative(givenC, outputSizes);
        new Units(states, 0).rescale(motion, new double[states][0], c);
        Matrices.addToDiagonal(motion, -1);
        return hiddenConstant(motion, c)
                .or(() -> hiddenMode(motion, c))
                .map(direction -> IntStream.range(0, states)
                        .filter(i -> Math.abs(direction[i]) >= TAKES_PART * Dense.largest(direction))
                        .mapToObj(names::get)
                        .collect(Collectors.joining(", ")));
    }

    /** The rows of C, each in units of its output's size. */
    static double[][] relative(double[][] c, double[] outputSizes) {
        double[][] rows = Matrices.copy(c);
        for (int i = 0; i < rows.length; i++) {
            Dense.scale(rows[i], 1 / outputSizes[i]);
        }
        return rows;
    }

    /** One rank decides the usual case, where round-off could blur the many ranks of the general one. */
    private static Optional<double[]> hiddenConstant(double[][] motion, double[][] c) {
        Subspace seen = new Subspace(motion.length, motion.length + c.length);
        seen.offer(c);
        seen.offer(motion);
        seen.extend();
        int rank = seen.rank();
        seen.complete();
        return rank < motion.length ? Optional.of(seen.vector(rank)) : Optional.empty();
    }

    private static Optional<double[]> hiddenMode(double[][] motion, double[][] c) {
        int states = motion.length;
        Subspace seen = new Subspace(states, c.length);
        seen.offer(c);
        seen.extend();
        seen.closeUnderTransposeOf(motion);
        int rank = seen.rank();
        if (rank == states) {
            return Optional.empty();
        }
        seen.complete();
        double[][] hidden = IntStream.range(rank, states).mapToObj(seen::vector).toArray(double[][]::new);
        double[][] basis = new double[states][hidden.length];
        Matrices.transpose(basis, hidden);
        double[][] steps = product(product(hidden, motion), basis);
        Matrices.addToDiagonal(steps, 1);
        for (int k = 0; k < SQUARINGS && largestColumnSum(steps) < GROWN; k++) {
            steps = product(steps, steps);
        }
        double[] sizes =
                Arrays.stream(product(basis, steps)).mapToDouble(Dense::norm).toArray();
        return Dense.largest(sizes) > LEFT_OVER ? Optional.of(sizes) : Optional.empty();
    }

    private static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        Matrices.multiply(product, left, right);
        return product;
    }

    private static double largestColumnSum(double[][] square) {
        return Dense.largest(IntStream.range(0, square.length)
                .mapToDouble(k -> Arrays.stream(square)
                        .mapToDouble(row -> Math.abs(row[k]))
                        .sum())
                .toArray());
    }
}
