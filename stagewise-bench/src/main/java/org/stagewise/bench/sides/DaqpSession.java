package org.stagewise.bench.sides;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.stagewise.bench.qp.CondensedQp;
import org.stagewise.bench.qp.Limit;
import org.stagewise.verify.Answer;

/**
 * DAQP's dual active-set method on the condensed problem. Condensing and factoring the Hessian are set-up. A solve is
 * what DAQP does for a new initial state: it takes in the slope and the limits, and starts with no row active.
 */
final class DaqpSession implements Session {
    private static final double INFINITY = 1e30;
    private static final int UPDATE_SLOPE_AND_LIMITS = 4 | 8;

    /** Room for a DAQPWorkspace or a DAQPResult, whose sizes the library does not tell. */
    private static final int STRUCT_BYTES = 1024;

    /** In a DAQPResult, after two pointers, two doubles and the exit flag. */
    private static final int ITERATIONS_OFFSET = 36;

    private final NativeMemory memory = new NativeMemory();
    private final Pointer workspace = memory.bytes(STRUCT_BYTES);
    private final Pointer result = memory.bytes(STRUCT_BYTES);
    private final Library library;
    private final CondensedQp condensed;
    private final Pointer qp;
    private final Pointer origin;
    private final Pointer z;
    private final Pointer multipliers;

    DaqpSession(Library library, CondensedQp condensed) {
        this.library = library;
        this.condensed = condensed;
        int size = condensed.size();
        int limitCount = condensed.limits().size();
        origin = memory.of(new double[size]);
        z = memory.of(new double[size]);
        multipliers = memory.of(new double[limitCount]);
        result.write(0, new Pointer[] {z, multipliers}, 0, 2);
        qp = memory.struct(
                size,
                limitCount,
                size,
                rowMajor(condensed.hessian()),
                memory.of(condensed.slope()),
                rowMajor(condensed.rows()),
                edges(limit -> Math.min(INFINITY, limit.upper().value())),
                edges(limit -> Math.max(-INFINITY, limit.lower().value())),
                memory.of(new int[limitCount]),
                memory.bytes(0), // No hierarchy of constraints,
                0, // no levels of one,
                0); // and a plain QP.
        setPrimalTolerance();
        int status = library.function("setup_daqp").invokeInt(new Object[] {qp, workspace, memory.bytes(Double.BYTES)});
        if (status < 0) {
            memory.close();
            throw new IllegalArgumentException("DAQP refused the problem, with status " + status);
        }
    }

    @Override
    public double solveCold() {
        library.call("daqp_deactivate_constraints", workspace);
        library.call("reset_daqp_workspace", workspace);
        // Equalities are active from the start, and a singular Hessian's proximal steps start from the last point.
        library.call("daqp_activate_constraints", workspace);
        library.call("daqp_set_primal_start", workspace, origin);
        return library.time("daqp_update_ldp", UPDATE_SLOPE_AND_LIMITS, workspace, qp)
                + library.time("daqp_solve", result, workspace);
    }

    @Override
    public Answer answer() {
        return condensed.answer(
                z.getDoubleArray(0, condensed.size()),
                multipliers.getDoubleArray(0, condensed.limits().size()));
    }

    @Override
    public int iterations() {
        return result.getInt(ITERATIONS_OFFSET);
    }

    @Override
    public void close() {
        library.call("free_daqp_workspace", workspace);
        library.call("free_daqp_ldp", workspace);
        memory.close();
    }

    /** The settings' place in the workspace depends on the build, but they are the only thing in it so far. */
    private void setPrimalTolerance() {
        library.call("allocate_daqp_settings", workspace);
        long settings = Arrays.stream(workspace.getLongArray(0, STRUCT_BYTES / Long.BYTES))
                .filter(word -> word != 0)
                .findFirst()
                .orElseThrow();
        new Pointer(settings).setDouble(0, Side.TOLERANCE);
    }

    private Pointer rowMajor(double[][] matrix) {
        return memory.of(Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray());
    }

    private Pointer edges(ToDoubleFunction<Limit> edge) {
        return memory.of(condensed.limits().stream().mapToDouble(edge).toArray());
    }
}
