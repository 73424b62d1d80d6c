package org.stagewise.bench.sides;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.List;
import org.stagewise.bench.qp.CompressedColumns;
import org.stagewise.bench.qp.FlatQp;
import org.stagewise.bench.qp.Row;
import org.stagewise.bench.qp.Selection;
import org.stagewise.verify.Answer;

/** PIQP 0.6. It has no accessors, so its structs are read at byte offsets. */
final class PiqpSession implements Session {
    /** PIQP's ways to solve its linear systems. */
    enum Backend {
        DENSE(0, "dense"),
        SPARSE(1, "sparse"),
        MULTISTAGE(5, "sparse");

        private final int code;
        private final String storage;

        Backend(int code, String storage) {
            this.code = code;
            this.storage = storage;
        }
    }

    private static final long SETTINGS_SIZE = 1024;
    private static final long SETTINGS_ABSOLUTE_TOLERANCE = 16;
    private static final long SETTINGS_RELATIVE_TOLERANCE = 24;
    private static final long SETTINGS_STEP_FRACTION = 112;
    private static final long SETTINGS_BACKEND = 120;
    private static final long WORKSPACE_RESULT = 24;
    private static final long RESULT_VARIABLES = 0;
    private static final long RESULT_EQUALITIES = 8;
    private static final long RESULT_LOWER_ROWS = 16;
    private static final long RESULT_UPPER_ROWS = 24;
    private static final long RESULT_LOWER_BOUNDS = 32;
    private static final long RESULT_UPPER_BOUNDS = 40;
    private static final long RESULT_STATUS = 80;
    private static final long RESULT_ITERATIONS = 84;

    private static final double DEFAULT_STEP_FRACTION = 0.99;
    private static final int SOLVED = 1;

    private final NativeMemory memory = new NativeMemory();
    private final Library library;
    private final FlatQp qp;
    private final Backend backend;
    private final Selection equalities;
    private final Selection inequalities;
    private final Pointer workspace;

    PiqpSession(Library library, FlatQp qp, Backend backend) {
        this.library = library;
        this.qp = qp;
        this.backend = backend;
        equalities = Selection.of(qp.rows(), Row::isEquality);
        inequalities = Selection.of(qp.rows(), row -> row.isLimited() && !row.isEquality());
        Pointer data = memory.struct(
                qp.size(),
                equalities.size(),
                inequalities.size(),
                matrix(qp.hessian()),
                memory.of(qp.slope()),
                matrix(equalities.rows()),
                memory.of(equalities.lower()),
                matrix(inequalities.rows()),
                memory.of(inequalities.lower()),
                memory.of(inequalities.upper()),
                memory.of(qp.bounds().stream().mapToDouble(Row::lower).toArray()),
                memory.of(qp.bounds().stream().mapToDouble(Row::upper).toArray()));
        PointerByReference created = new PointerByReference();
        library.call("piqp_setup_" + backend.storage, created, data, settings());
        workspace = created.getValue();
    }

    @Override
    public double solveCold() {
        return library.time("piqp_solve", workspace);
    }

    @Override
    public Answer answer() {
        int rows = qp.rows().size();
        double[] multipliers = new double[rows + qp.size()];
        equalities.scatter(1, vector(RESULT_EQUALITIES, equalities.size()), multipliers);
        inequalities.scatter(-1, vector(RESULT_LOWER_ROWS, inequalities.size()), multipliers);
        inequalities.scatter(1, vector(RESULT_UPPER_ROWS, inequalities.size()), multipliers);
        double[] lower = vector(RESULT_LOWER_BOUNDS, qp.size());
        double[] upper = vector(RESULT_UPPER_BOUNDS, qp.size());
        for (int i = 0; i < qp.size(); i++) {
            multipliers[rows + i] = upper[i] - lower[i];
        }
        return qp.answer(result().getInt(RESULT_STATUS) == SOLVED, vector(RESULT_VARIABLES, qp.size()), multipliers);
    }

    @Override
    public int iterations() {
        return result().getInt(RESULT_ITERATIONS);
    }

    @Override
    public void close() {
        library.call("piqp_cleanup", workspace);
        memory.close();
    }

    private Pointer result() {
        return workspace.getPointer(WORKSPACE_RESULT);
    }

    private double[] vector(long field, int length) {
        return length == 0 ? new double[0] : result().getPointer(field).getDoubleArray(0, length);
    }

    private Pointer settings() {
        Pointer settings = memory.bytes(SETTINGS_SIZE);
        library.call("piqp_set_default_settings_" + backend.storage, settings);
        if (settings.getDouble(SETTINGS_STEP_FRACTION) != DEFAULT_STEP_FRACTION) {
            throw new IllegalStateException("this PIQP is not version 0.6 in double precision with 32-bit indices");
        }
        settings.setDouble(SETTINGS_ABSOLUTE_TOLERANCE, Side.TOLERANCE);
        settings.setDouble(SETTINGS_RELATIVE_TOLERANCE, 0);
        settings.setInt(SETTINGS_BACKEND, backend.code);
        return settings;
    }

    private Pointer matrix(List<Row> rows) {
        if (backend == Backend.DENSE) {
            return memory.of(rows.stream()
                    .flatMapToDouble(row -> Arrays.stream(row.dense(qp.size())))
                    .toArray());
        }
        CompressedColumns matrix = CompressedColumns.of(rows, qp.size());
        return memory.struct(
                matrix.rowCount(),
                matrix.columnCount(),
                matrix.entries().length,
                memory.of(matrix.starts()),
                memory.of(matrix.rows()),
                memory.of(matrix.entries()));
    }
}
