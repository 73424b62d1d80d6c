package org.stagewise.bench.sides;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.stagewise.bench.qp.FlatQp;
import org.stagewise.bench.qp.Row;
import org.stagewise.bench.qp.Selection;
import org.stagewise.verify.Answer;

/** ojAlgo's active-set solver, which minimises {@code 1/2 z'Qz - c'z} subject to equalities and upper limits. */
final class OjAlgoSession implements Session {
    private static final long TIME_LIMIT_MILLIS = 3000;

    static {
        // Keeps ojAlgo from printing an advertisement among the tables.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final FlatQp qp;
    private final Selection equalities;
    private final Selection above;
    private final Selection below;
    private final ConvexSolver.Builder builder;
    private Optimisation.Result result = Optimisation.Result.of(Optimisation.State.UNEXPLORED);

    OjAlgoSession(FlatQp qp) {
        this.qp = qp;
        List<Row> all = qp.rowsAndBounds();
        equalities = Selection.of(all, Row::isEquality);
        above = Selection.of(all, row -> !row.isEquality() && Double.isFinite(row.upper()));
        below = Selection.of(all, row -> !row.isEquality() && Double.isFinite(row.lower()));
        builder = ConvexSolver.newBuilder(qp.size());
        setCost();
        equalities.rows().forEach(row -> builder.equality(row.upper(), row.dense(qp.size())));
        above.rows().forEach(row -> builder.inequality(row.upper(), row.dense(qp.size())));
        below.rows().forEach(row -> builder.inequality(-row.lower(), negated(row.dense(qp.size()))));
    }

    @Override
    public double solveCold() {
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = TIME_LIMIT_MILLIS;
        ConvexSolver solver = builder.build(options);
        Stopwatch stopwatch = Stopwatch.start();
        result = solver.solve();
        return stopwatch.seconds();
    }

    @Override
    public Answer answer() {
        double[] multipliers = new double[qp.rowsAndBounds().size()];
        result.getDualSolution().ifPresent(duals -> {
            DoubleBuffer values = DoubleBuffer.wrap(duals.get().toRawCopy1D());
            scatterNext(values, equalities, 1, multipliers);
            scatterNext(values, above, 1, multipliers);
            scatterNext(values, below, -1, multipliers);
        });
        return qp.answer(result.getState().isOptimal(), result.toRawCopy1D(), multipliers);
    }

    @Override
    public int iterations() {
        return 0;
    }

    @Override
    public void close() {}

    private void setCost() {
        List<Row> hessian = qp.hessian();
        for (int i = 0; i < hessian.size(); i++) {
            Row row = hessian.get(i);
            for (int k = 0; k < row.columns().length; k++) {
                builder.objective(i, row.columns()[k], row.entries()[k]);
                builder.objective(row.columns()[k], i, row.entries()[k]);
            }
        }
        builder.linear(negated(qp.slope()));
    }

    private static void scatterNext(DoubleBuffer source, Selection rows, double sign, double[] multipliers) {
        double[] values = new double[rows.size()];
        source.get(values);
        rows.scatter(sign, values, multipliers);
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }
}
