package org.stagewise.bench.sides;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stagewise.bench.qp.Block;
import org.stagewise.bench.qp.BlockAnswer;
import org.stagewise.bench.qp.Dense;
import org.stagewise.bench.qp.Limit;
import org.stagewise.bench.qp.Limit.Edge;
import org.stagewise.bench.qp.Limits;
import org.stagewise.bench.qp.StagedQp;
import org.stagewise.verify.Answer;

/** A problem and its solution in HPIPM's structs, with bounds given as bounds and soft limits as its slacks. */
final class HpipmQp {
    final int horizon;
    final Pointer sizes;
    final Pointer data;
    final Pointer solution;

    private final Library library;
    private final StagedQp staged;
    private final List<Block> blocks;

    HpipmQp(HpipmHeap heap, StagedQp staged) {
        this.staged = staged;
        library = heap.library();
        blocks = staged.blocks();
        // A lone stage needs an empty one after it: HPIPM diverges at a horizon of zero.
        horizon = Math.max(1, blocks.size() - 1);
        sizes = heap.create("d_ocp_qp_dim", horizon);
        IntStream.range(0, blocks.size()).forEach(this::setSizes);
        data = heap.create("d_ocp_qp", sizes);
        solution = heap.create("d_ocp_qp_sol", sizes);
        IntStream.range(0, blocks.size()).forEach(this::setStage);
    }

    Answer answer() {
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
        return staged.answer(parts);
    }

    private void setSizes(int j) {
        Block block = blocks.get(j);
        library.call("d_ocp_qp_dim_set_nx", j, block.states().size(), sizes);
        library.call("d_ocp_qp_dim_set_nu", j, block.inputs().size(), sizes);
        library.call("d_ocp_qp_dim_set_nbx", j, block.states().limited().length, sizes);
        library.call("d_ocp_qp_dim_set_nbu", j, block.inputs().limited().length, sizes);
        library.call("d_ocp_qp_dim_set_ng", j, block.rows().limited().length, sizes);
        library.call("d_ocp_qp_dim_set_ns", j, softPlaces(block.limited()).length, sizes);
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
        setIndices("idxbx", j, block.states().limited());
        setIndices("idxbu", j, block.inputs().limited());
        setLimits("bx", j, block.states());
        setLimits("bu", j, block.inputs());
        setLimits("g", j, block.rows());

        List<Limit> limited = block.limited();
        List<Limit> soft = limited.stream().filter(Limit::isSoft).toList();
        setIndices("idxs", j, softPlaces(limited));
        setSlacks("l", j, soft.stream().map(Limit::lower).toList());
        setSlacks("u", j, soft.stream().map(Limit::upper).toList());
    }

    private void setLimits(String group, int j, Limits limits) {
        List<Limit> limited =
                Arrays.stream(limits.limited()).mapToObj(limits::get).toList();
        setEdges("l" + group, j, limited.stream().map(Limit::lower).toList());
        setEdges("u" + group, j, limited.stream().map(Limit::upper).toList());
    }

    /** An absent side has a mask of zero and any finite limit. */
    private void setEdges(String field, int j, List<Edge> edges) {
        set(field, j, edges, edge -> edge.exists() ? edge.value() : 0);
        set(field + "_mask", j, edges, edge -> edge.exists() ? 1 : 0);
    }

    /** A soft limit has a slack on both sides. That of an absent side needs only a weight that keeps it at zero. */
    private void setSlacks(String side, int j, List<Edge> edges) {
        if (edges.stream().anyMatch(edge -> edge.exists() && !edge.isSoft())) {
            throw new IllegalArgumentException("HPIPM takes no limit that is soft on one side and hard on the other");
        }
        set("Z" + side, j, edges, edge -> edge.exists() ? edge.l2() : 1);
        set("z" + side, j, edges, edge -> edge.exists() ? edge.l1() : 0);
        set("l" + side + "s", j, edges, edge -> 0);
        // Without a linear price, a slack is never negative at the optimum, and a bound at zero would be degenerate.
        set("l" + side + "s_mask", j, edges, edge -> edge.exists() && edge.l1() > 0 ? 1 : 0);
    }

    private static int[] softPlaces(List<Limit> limited) {
        return IntStream.range(0, limited.size())
                .filter(i -> limited.get(i).isSoft())
                .toArray();
    }

    private void setMatrix(String field, int j, double[][] matrix) {
        set(field, j, Dense.columnMajor(matrix));
    }

    private void set(String field, int j, List<Edge> edges, ToDoubleFunction<Edge> value) {
        set(field, j, edges.stream().mapToDouble(value).toArray());
    }

    private void set(String field, int j, double[] values) {
        if (values.length > 0) {
            library.call("d_ocp_qp_set_" + field, j, values, data);
        }
    }

    private void setIndices(String field, int j, int[] indices) {
        if (indices.length > 0) {
            library.call("d_ocp_qp_set_" + field, j, indices, data);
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
}
