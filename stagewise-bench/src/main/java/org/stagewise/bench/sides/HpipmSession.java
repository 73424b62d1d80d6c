package org.stagewise.bench.sides;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.Problem;
import org.stagewise.bench.qp.Block;
import org.stagewise.bench.qp.BlockAnswer;
import org.stagewise.bench.qp.Dense;
import org.stagewise.bench.qp.Limits;
import org.stagewise.bench.qp.Sparsity;
import org.stagewise.bench.qp.StagedQp;
import org.stagewise.verify.Answer;

/** HPIPM's interior-point solver for optimal control, with the initial state eliminated and bounds given as bounds. */
final class HpipmSession implements Session {
    private static final int SPEED_MODE = 1;
    private static final int BALANCE_MODE = 2;
    private static final int SUCCESS = 0;

    private final NativeMemory memory = new NativeMemory();
    private final Library library;
    private final Sparsity sparsity;
    private final StagedQp staged;
    private final List<Block> blocks;
    private final Pointer qp;
    private final Pointer solution;
    private final Pointer options;
    private final Pointer workspace;

    HpipmSession(Library library, Problem problem, boolean tuned) {
        this.library = library;
        sparsity = tuned ? Sparsity.TRIMMED : Sparsity.PRUNED;
        staged = new StagedQp(problem);
        blocks = staged.blocks();
        // A lone stage needs an empty one after it: HPIPM diverges at a horizon of zero.
        Pointer sizes = create("d_ocp_qp_dim", Math.max(1, blocks.size() - 1));
        IntStream.range(0, blocks.size()).forEach(j -> setSizes(j, sizes));
        qp = create("d_ocp_qp", sizes);
        solution = create("d_ocp_qp_sol", sizes);
        options = create("d_ocp_qp_ipm_arg", sizes);
        setOptions(tuned);
        workspace = create("d_ocp_qp_ipm_ws", sizes, options);
        IntStream.range(0, blocks.size()).forEach(this::setStage);
    }

    @Override
    public double solveCold() {
        library.call("d_ocp_qp_sol_set_zero", solution);
        return library.time("d_ocp_qp_ipm_solve", qp, solution, options, workspace);
    }

    @Override
    public Answer answer() {
        List<BlockAnswer> parts = new ArrayList<>();
        for (int j = 0; j < blocks.size(); j++) {
            Block block = blocks.get(j);
            int next = block.offset().length;
            parts.add(new BlockAnswer(
                    get("x", j, block.states().size()),
                    get("u", j, block.inputs().size()),
                    Dense.difference(new double[next], get("pi", j, next)),
                    multipliers("bx", j, block.states()),
                    multipliers("bu", j, block.inputs()),
                    multipliers("g", j, block.rows())));
        }
        return staged.answer(statistic("status") == SUCCESS, parts);
    }

    @Override
    public int iterations() {
        return statistic("iter");
    }

    @Override
    public void close() {
        memory.close();
    }

    /** Each of HPIPM's objects is a struct and a block of memory, whose sizes it tells. */
    private Pointer create(String type, Object... arguments) {
        Pointer struct = memory.bytes(library.function(type + "_strsize").invokeLong(new Object[0]));
        Object[] all = Arrays.copyOf(arguments, arguments.length + 2);
        all[arguments.length] = struct;
        all[arguments.length + 1] =
                memory.bytes(library.function(type + "_memsize").invokeLong(arguments));
        library.call(type + "_create", all);
        return struct;
    }

    private void setSizes(int j, Pointer sizes) {
        Block block = blocks.get(j);
        library.call("d_ocp_qp_dim_set_nx", j, block.states().size(), sizes);
        library.call("d_ocp_qp_dim_set_nu", j, block.inputs().size(), sizes);
        library.call("d_ocp_qp_dim_set_nbx", j, block.states().limited().length, sizes);
        library.call("d_ocp_qp_dim_set_nbu", j, block.inputs().limited().length, sizes);
        library.call("d_ocp_qp_dim_set_ng", j, block.rows().limited().length, sizes);
    }

    private void setOptions(boolean tuned) {
        library.call("d_ocp_qp_ipm_arg_set_default", tuned ? SPEED_MODE : BALANCE_MODE, options);
        library.call("d_ocp_qp_ipm_arg_set_iter_max", new int[] {100}, options);
        for (String residual : List.of("stat", "eq", "ineq", "comp")) {
            library.call("d_ocp_qp_ipm_arg_set_tol_" + residual, new double[] {Side.TOLERANCE}, options);
        }
        if (tuned) {
            library.call("d_ocp_qp_ipm_arg_set_mu0", new double[] {1e3}, options);
        }
    }

    private void setStage(int j) {
        Block block = blocks.get(j);
        int[] rows = block.rows().limited();
        setMatrix("A", j, block.a());
        setMatrix("B", j, block.b());
        set("b", j, block.offset());
        setMatrix("Q", j, block.q());
        setMatrix("S", j, block.s());
        setMatrix("R", j, block.r());
        set("q", j, block.stateSlope());
        set("r", j, block.inputSlope());
        setMatrix("C", j, Arrays.stream(rows).mapToObj(i -> block.c()[i]).toArray(double[][]::new));
        setMatrix("D", j, Arrays.stream(rows).mapToObj(i -> block.d()[i]).toArray(double[][]::new));
        library.call("d_ocp_qp_set_idxbx", j, memory.of(block.states().limited()), qp);
        library.call("d_ocp_qp_set_idxbu", j, memory.of(block.inputs().limited()), qp);
        setLimits("bx", j, block.states());
        setLimits("bu", j, block.inputs());
        setLimits("g", j, block.rows());
    }

    private void setLimits(String group, int j, Limits limits) {
        setSide("l" + group, j, limits.limited(), limits.lower());
        setSide("u" + group, j, limits.limited(), limits.upper());
    }

    /** An absent side has a mask of zero and any finite limit. */
    private void setSide(String field, int j, int[] limited, double[] side) {
        set(
                field,
                j,
                Arrays.stream(limited)
                        .mapToDouble(i -> Double.isFinite(side[i]) ? side[i] : 0)
                        .toArray());
        set(
                field + "_mask",
                j,
                Arrays.stream(limited)
                        .mapToDouble(i -> Double.isFinite(side[i]) ? 1 : 0)
                        .toArray());
    }

    private void setMatrix(String field, int j, double[][] matrix) {
        set(field, j, Dense.columnMajor(matrix, sparsity));
    }

    private void set(String field, int j, double[] values) {
        if (values.length > 0) {
            library.call("d_ocp_qp_set_" + field, j, values, qp);
        }
    }

    private double[] multipliers(String group, int j, Limits limits) {
        int[] limited = limits.limited();
        double[] lower = get("lam_l" + group, j, limited.length);
        double[] upper = get("lam_u" + group, j, limited.length);
        double[] signed = new double[limits.size()];
        for (int k = 0; k < limited.length; k++) {
            signed[limited[k]] = upper[k] - lower[k];
        }
        return signed;
    }

    private double[] get(String field, int j, int length) {
        double[] values = new double[length];
        if (length > 0) {
            library.call("d_ocp_qp_sol_get_" + field, j, solution, values);
        }
        return values;
    }

    private int statistic(String name) {
        int[] value = new int[1];
        library.call("d_ocp_qp_ipm_get_" + name, workspace, value);
        return value[0];
    }
}
