package org.stagewise.bench.qp;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stagewise.Problem;
import org.stagewise.verify.Answer;

/**
 * A problem with its states eliminated: minimise {@code 1/2 z'Hz + f'z} in all the inputs z, subject to bounds on z and
 * to dense rows. A state is an affine function of z, held as a matrix whose last column multiplies 1.
 */
public final class CondensedQp {
    private final StagedQp staged;
    private final int size;

    /** H, with f as its last column. */
    private final double[][] cost;

    private final List<double[]> rows = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();

    /** For each dense row, its place among the states and rows of all stages in order. */
    private final List<Integer> places = new ArrayList<>();

    private int placeCount;

    /** Takes a problem with a given initial state and hard limits. */
    public CondensedQp(Problem problem) {
        staged = new StagedQp(problem);
        if (staged.hasSoftLimits()) {
            throw new IllegalArgumentException("only a problem with hard limits is condensed");
        }
        staged.blocks().forEach(block -> limits.addAll(block.inputs().entries()));
        size = limits.size();
        cost = new double[size][size + 1];
        double[][] x = new double[0][];
        int firstInput = 0;
        for (Block block : staged.blocks()) {
            double[][] u = new double[block.inputs().size()][size + 1];
            for (double[] input : u) {
                input[firstInput++] = 1;
            }
            addCost(block, x, u);
            addRows(x, block.states());
            addRows(affine(block.c(), x, block.d(), u, new double[block.rows().size()]), block.rows());
            x = affine(block.a(), x, block.b(), u, block.offset());
        }
    }

    /** The length of z. */
    public int size() {
        return size;
    }

    /** H. */
    public double[][] hessian() {
        return Arrays.stream(cost).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new);
    }

    /** f. */
    public double[] slope() {
        return Arrays.stream(cost).mapToDouble(row -> row[size]).toArray();
    }

    /** The dense rows. */
    public double[][] rows() {
        return rows.toArray(double[][]::new);
    }

    /** The limits on each entry of z, and then on each row. */
    public List<Limit> limits() {
        return List.copyOf(limits);
    }

    /** The answer to the problem as it was given, from z and a multiplier for each of the {@link #limits}. */
    public Answer answer(double[] z, double[] multipliers) {
        double[] byPlace = new double[placeCount];
        for (int i = 0; i < places.size(); i++) {
            byPlace[places.get(i)] = multipliers[size + i];
        }
        DoubleBuffer inputs = DoubleBuffer.wrap(z);
        DoubleBuffer ofInputs = DoubleBuffer.wrap(multipliers);
        DoubleBuffer ofOthers = DoubleBuffer.wrap(byPlace);
        List<Block> blocks = staged.blocks();
        List<BlockAnswer> parts = new ArrayList<>();
        double[] x = {};
        for (Block block : blocks) {
            double[] u = take(inputs, block.inputs());
            parts.add(new BlockAnswer(
                    x,
                    u,
                    new double[block.offset().length],
                    take(ofOthers, block.states()),
                    take(ofInputs, block.inputs()),
                    take(ofOthers, block.rows())));
            x = block.next(x, u);
        }
        for (int j = blocks.size() - 1; j > 0; j--) {
            double[] costate = blocks.get(j).costate(parts.get(j));
            System.arraycopy(costate, 0, parts.get(j - 1).dynamics(), 0, costate.length);
        }
        return staged.answer(parts);
    }

    /** The chain rule: the cost's gradient in z is {@code X'(Q x + S'u + q) + U'(S x + R u + r)}. */
    private void addCost(Block block, double[][] x, double[][] u) {
        double[][] inState = constant(block.stateSlope());
        Dense.addProduct(inState, block.q(), x);
        Dense.addTransposedProduct(inState, block.s(), u);
        Dense.addTransposedProduct(cost, x, inState);
        Dense.addTransposedProduct(cost, u, affine(block.s(), x, block.r(), u, block.inputSlope()));
    }

    /** A row that no input moves is left to the checker. */
    private void addRows(double[][] values, Limits ofValues) {
        for (int i : ofValues.limited()) {
            double[] row = Arrays.copyOf(values[i], size);
            if (!Dense.isZero(row)) {
                rows.add(row);
                limits.add(ofValues.get(i).minus(values[i][size]));
                places.add(placeCount + i);
            }
        }
        placeCount += ofValues.size();
    }

    private double[][] affine(double[][] a, double[][] x, double[][] b, double[][] u, double[] offset) {
        double[][] sum = constant(offset);
        Dense.addProduct(sum, a, x);
        Dense.addProduct(sum, b, u);
        return sum;
    }

    private double[][] constant(double[] values) {
        double[][] function = new double[values.length][size + 1];
        for (int i = 0; i < values.length; i++) {
            function[i][size] = values[i];
        }
        return function;
    }

    private static double[] take(DoubleBuffer source, Limits group) {
        double[] values = new double[group.size()];
        source.get(values);
        return values;
    }
}
