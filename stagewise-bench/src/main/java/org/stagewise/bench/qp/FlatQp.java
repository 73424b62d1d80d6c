package org.stagewise.bench.qp;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stagewise.Problem;
import org.stagewise.verify.Answer;

/**
 * A problem for a general solver: minimise {@code 1/2 z'Pz + q'z} in z = (u_0, x_1, u_1, ..., x_N), subject to rows
 * and bounds. Each stage gives its dynamics and then its constraints as rows.
 */
public final class FlatQp {
    private final StagedQp staged;
    private final Sparsity sparsity;
    private final List<Row> hessian = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> bounds = new ArrayList<>();

    /** Takes a problem with a given initial state and hard limits. */
    public FlatQp(Problem problem, Sparsity sparsity) {
        this.sparsity = sparsity;
        staged = new StagedQp(problem);
        for (Block block : staged.blocks()) {
            int x = bounds.size();
            int u = x + block.states().size();
            addHessian(block, x, u);
            addRows(block, x, u);
            addBounds(block.states());
            addBounds(block.inputs());
        }
    }

    /** The length of z. */
    public int size() {
        return bounds.size();
    }

    /** The upper triangle of P. */
    public List<Row> hessian() {
        return List.copyOf(hessian);
    }

    /** q. */
    public double[] slope() {
        return staged.blocks().stream()
                .flatMap(block -> Stream.of(block.stateSlope(), block.inputSlope()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The dynamics and the constraints. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** One row of the identity for each variable, with that variable's limits. */
    public List<Row> bounds() {
        return List.copyOf(bounds);
    }

    /** The rows and then the bounds, for solvers that do not tell them apart. */
    public List<Row> rowsAndBounds() {
        return Stream.concat(rows.stream(), bounds.stream()).toList();
    }

    /** The answer to the problem as it was given, from z and a multiplier for each of {@link #rowsAndBounds}. */
    public Answer answer(boolean solved, double[] z, double[] multipliers) {
        DoubleBuffer variables = DoubleBuffer.wrap(z);
        DoubleBuffer ofRows = DoubleBuffer.wrap(multipliers, 0, rows.size());
        DoubleBuffer ofBounds = DoubleBuffer.wrap(multipliers, rows.size(), size());
        List<BlockAnswer> parts = new ArrayList<>();
        for (Block block : staged.blocks()) {
            parts.add(new BlockAnswer(
                    take(variables, block.states().size()),
                    take(variables, block.inputs().size()),
                    take(ofRows, block.offset().length),
                    take(ofBounds, block.states().size()),
                    take(ofBounds, block.inputs().size()),
                    take(ofRows, block.rows().size())));
        }
        return staged.answer(solved, parts);
    }

    private void addHessian(Block block, int x, int u) {
        for (int i = 0; i < block.q().length; i++) {
            RowBuilder row = fromDiagonal(block.q(), i, x);
            for (int k = 0; k < block.s().length; k++) {
                row.add(u + k, block.s()[k][i]);
            }
            hessian.add(row.unlimited());
        }
        for (int i = 0; i < block.r().length; i++) {
            hessian.add(fromDiagonal(block.r(), i, u).unlimited());
        }
    }

    private RowBuilder fromDiagonal(double[][] square, int row, int firstColumn) {
        return new RowBuilder(sparsity)
                .addAll(firstColumn + row, 1, Arrays.copyOfRange(square[row], row, square.length));
    }

    private void addRows(Block block, int x, int u) {
        int next = u + block.inputs().size();
        for (int i = 0; i < block.offset().length; i++) {
            rows.add(new RowBuilder(sparsity)
                    .addAll(x, -1, block.a()[i])
                    .addAll(u, -1, block.b()[i])
                    .add(next + i, 1)
                    .within(block.offset()[i], block.offset()[i]));
        }
        for (int i = 0; i < block.rows().size(); i++) {
            rows.add(new RowBuilder(sparsity)
                    .addAll(x, 1, block.c()[i])
                    .addAll(u, 1, block.d()[i])
                    .within(block.rows().lower()[i], block.rows().upper()[i]));
        }
    }

    private void addBounds(Limits limits) {
        for (int i = 0; i < limits.size(); i++) {
            bounds.add(new Row(new int[] {bounds.size()}, new double[] {1}, limits.lower()[i], limits.upper()[i]));
        }
    }

    private static double[] take(DoubleBuffer source, int count) {
        double[] values = new double[count];
        source.get(values);
        return values;
    }
}
