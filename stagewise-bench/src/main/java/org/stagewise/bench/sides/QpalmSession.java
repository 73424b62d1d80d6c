package org.stagewise.bench.sides;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import org.stagewise.bench.qp.CompressedColumns;
import org.stagewise.bench.qp.FlatQp;
import org.stagewise.bench.qp.Row;
import org.stagewise.bench.qp.Selection;
import org.stagewise.verify.Answer;

/** QPALM 1.2, with 64-bit indices and timing. It has no accessors, so its structs are read at byte offsets. */
final class QpalmSession implements Session {
    static final double DEFAULT_PENALTY = 20;

    private static final long SETTINGS_SIZE = 1024;
    private static final long SETTINGS_ABSOLUTE_TOLERANCE = 16;
    private static final long SETTINGS_RELATIVE_TOLERANCE = 24;
    private static final long SETTINGS_FIRST_PENALTY = 96;
    private static final long SETTINGS_VERBOSE = 152;
    private static final long SETTINGS_TIME_LIMIT = 200;
    private static final long WORKSPACE_SOLUTION = 480;
    private static final long WORKSPACE_INFO = 488;
    private static final long SOLUTION_VARIABLES = 0;
    private static final long SOLUTION_MULTIPLIERS = 8;
    private static final long INFO_ITERATIONS = 0;
    private static final long INFO_STATUS = 48;
    private static final long INFO_SOLVE_TIME = 104;

    private static final long UNSYMMETRIC = 0;
    private static final long UPPER_TRIANGLE = 1;
    private static final long SOLVED = 1;
    private static final double TIME_LIMIT_SECONDS = 30;

    private final NativeMemory memory = new NativeMemory();
    private final Library library;
    private final FlatQp qp;
    private final Selection rows;
    private final Pointer workspace;

    QpalmSession(Library library, FlatQp qp, double firstPenalty) {
        this.library = library;
        this.qp = qp;
        rows = Selection.of(qp.rowsAndBounds(), Row::isLimited);
        Pointer data = memory.struct(
                (long) qp.size(),
                (long) rows.size(),
                matrix(qp.hessian(), UPPER_TRIANGLE),
                matrix(rows.rows(), UNSYMMETRIC),
                memory.of(qp.slope()),
                0.0,
                memory.of(rows.lower()),
                memory.of(rows.upper()));
        workspace = library.function("qpalm_setup").invokePointer(new Object[] {data, settings(firstPenalty)});
        if (workspace == null) {
            throw new IllegalArgumentException("QPALM refused the problem");
        }
    }

    /** QPALM's own clock leaves out the scaling, which it repeats in every solve and counts as set-up. */
    @Override
    public double solveCold() {
        library.call("qpalm_solve", workspace);
        return info().getDouble(INFO_SOLVE_TIME);
    }

    @Override
    public Answer answer() {
        Pointer solution = workspace.getPointer(WORKSPACE_SOLUTION);
        double[] multipliers = new double[qp.rowsAndBounds().size()];
        rows.scatter(1, solution.getPointer(SOLUTION_MULTIPLIERS).getDoubleArray(0, rows.size()), multipliers);
        double[] z = solution.getPointer(SOLUTION_VARIABLES).getDoubleArray(0, qp.size());
        return qp.answer(info().getLong(INFO_STATUS) == SOLVED, z, multipliers);
    }

    @Override
    public int iterations() {
        return Math.toIntExact(info().getLong(INFO_ITERATIONS));
    }

    @Override
    public void close() {
        library.call("qpalm_cleanup", workspace);
        memory.close();
    }

    private Pointer info() {
        return workspace.getPointer(WORKSPACE_INFO);
    }

    private Pointer settings(double firstPenalty) {
        Pointer settings = memory.bytes(SETTINGS_SIZE);
        library.call("qpalm_set_default_settings", settings);
        if (settings.getDouble(SETTINGS_FIRST_PENALTY) != DEFAULT_PENALTY) {
            throw new IllegalStateException("this QPALM is not version 1.2 in double precision with 64-bit indices");
        }
        settings.setDouble(SETTINGS_ABSOLUTE_TOLERANCE, Side.TOLERANCE);
        settings.setDouble(SETTINGS_RELATIVE_TOLERANCE, 0);
        settings.setDouble(SETTINGS_FIRST_PENALTY, firstPenalty);
        settings.setLong(SETTINGS_VERBOSE, 0);
        settings.setDouble(SETTINGS_TIME_LIMIT, TIME_LIMIT_SECONDS);
        return settings;
    }

    private Pointer matrix(List<Row> matrixRows, long symmetry) {
        CompressedColumns matrix = CompressedColumns.of(matrixRows, qp.size());
        long noColumnLengths = 0;
        long hasValues = 1;
        return memory.struct(
                (long) matrix.entries().length,
                (long) matrix.rowCount(),
                (long) matrix.columnCount(),
                memory.of(Arrays.stream(matrix.starts()).asLongStream().toArray()),
                memory.of(Arrays.stream(matrix.rows()).asLongStream().toArray()),
                memory.of(matrix.entries()),
                noColumnLengths,
                hasValues,
                symmetry);
    }
}
