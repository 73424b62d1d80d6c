package org.stagewise.bench.sides;

import com.sun.jna.Pointer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.bench.qp.StagedQp;
import org.stagewise.bench.sides.HpipmSetting.Tuning;
import org.stagewise.verify.Answer;

/** HPIPM's interior-point solver for optimal control. Partial condensing and its expansion are part of a solve. */
final class HpipmSession implements Session {
    private static final int ITERATION_LIMIT = 100;
    private static final double LARGE_MU0 = 1e3;

    /** Unlike the square-root recursion, it takes a state cost that is only semidefinite. */
    private static final int CLASSICAL_RICCATI = 0;

    private final Library library;
    private final HpipmHeap heap;
    private final HpipmQp qp;
    private final @Nullable Condenser condenser;
    private final Pointer solvedData;
    private final Pointer solvedSolution;
    private final Pointer options;
    private final Pointer workspace;

    private record Condenser(Pointer sizes, Pointer options, Pointer workspace) {}

    HpipmSession(Library library, Problem problem, HpipmSetting setting) {
        this.library = library;
        heap = new HpipmHeap(library, new NativeMemory());
        qp = new HpipmQp(heap, new StagedQp(problem));
        condenser = setting.blockSize() > 1 ? createCondenser(setting.blockSize()) : null;
        Pointer sizes = condenser == null ? qp.sizes : condenser.sizes;
        solvedData = condenser == null ? qp.data : heap.create("d_ocp_qp", sizes);
        solvedSolution = condenser == null ? qp.solution : heap.create("d_ocp_qp_sol", sizes);
        options = heap.create("d_ocp_qp_ipm_arg", sizes);
        setOptions(setting.tuning());
        workspace = heap.create("d_ocp_qp_ipm_ws", sizes, options);
    }

    @Override
    public double solveCold() {
        library.call("d_ocp_qp_sol_set_zero", solvedSolution);
        if (condenser == null) {
            return solve();
        }
        return library.time("d_part_cond_qp_cond", qp.data, solvedData, condenser.options, condenser.workspace)
                + solve()
                + library.time(
                        "d_part_cond_qp_expand_sol",
                        qp.data,
                        solvedSolution,
                        qp.solution,
                        condenser.options,
                        condenser.workspace);
    }

    @Override
    public Answer answer() {
        return qp.answer();
    }

    @Override
    public int iterations() {
        int[] count = new int[1];
        library.call("d_ocp_qp_ipm_get_iter", workspace, count);
        return count[0];
    }

    @Override
    public void close() {
        heap.memory().close();
    }

    private double solve() {
        return library.time("d_ocp_qp_ipm_solve", solvedData, solvedSolution, options, workspace);
    }

    private Condenser createCondenser(int blockSize) {
        int blockCount = (qp.horizon + blockSize - 1) / blockSize;
        Pointer blockSizes = heap.memory().of(new int[blockCount + 1]);
        library.call("d_part_cond_qp_compute_block_size", qp.horizon, blockCount, blockSizes);
        Pointer sizes = heap.create("d_ocp_qp_dim", blockCount);
        library.call("d_part_cond_qp_compute_dim", qp.sizes, blockSizes, sizes);
        Pointer ownOptions = heap.create("d_part_cond_qp_arg", blockCount);
        library.call("d_part_cond_qp_arg_set_default", ownOptions);
        library.call("d_part_cond_qp_arg_set_ric_alg", CLASSICAL_RICCATI, ownOptions);
        return new Condenser(
                sizes, ownOptions, heap.create("d_part_cond_qp_ws", qp.sizes, blockSizes, sizes, ownOptions));
    }

    private void setOptions(Tuning tuning) {
        library.call("d_ocp_qp_ipm_arg_set_default", tuning.mode(), options);
        library.call("d_ocp_qp_ipm_arg_set_iter_max", new int[] {ITERATION_LIMIT}, options);
        for (String residual : List.of("stat", "eq", "ineq", "comp")) {
            library.call("d_ocp_qp_ipm_arg_set_tol_" + residual, new double[] {Side.TOLERANCE}, options);
        }
        if (tuning == Tuning.SPEED_LARGE_MU0) {
            library.call("d_ocp_qp_ipm_arg_set_mu0", new double[] {LARGE_MU0}, options);
        }
    }
}
