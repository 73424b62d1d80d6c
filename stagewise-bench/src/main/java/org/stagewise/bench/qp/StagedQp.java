package org.stagewise.bench.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.stagewise.Problem;
import org.stagewise.Status;
import org.stagewise.verify.Answer;
import org.stagewise.verify.Checker;

/**
 * A problem without the variables that no solver needs: the given initial state, and a last state that has no cost and
 * no limit. A QP that was stated as one stage is thus the original QP again.
 */
public final class StagedQp {
    private final Problem problem;
    private final double[] x0;
    private final List<Block> blocks = new ArrayList<>();

    /** Takes a problem with a given initial state. */
    public StagedQp(Problem problem) {
        this.problem = problem;
        x0 = problem.initialState()
                .orElseThrow(() -> new IllegalArgumentException("the other solvers need a given initial state"));
        int horizon = problem.horizon();
        for (int j = 0; j <= horizon; j++) {
            blocks.add(Block.of(problem.stage(j)));
        }
        blocks.set(0, blocks.get(0).atState(x0));
        if (isIdle(blocks.get(horizon))) {
            blocks.remove(horizon);
            blocks.set(horizon - 1, blocks.get(horizon - 1).withoutDynamics());
        }
    }

    /** The stages. The first has no state, and the last no dynamics. */
    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    /** Whether any limit is soft. */
    public boolean hasSoftLimits() {
        return blocks.stream().flatMap(block -> block.limited().stream()).anyMatch(Limit::isSoft);
    }

    /**
     * The answer to the problem as it was given, from one part for each block. It claims an optimum whatever the solver
     * said, so that the checker alone judges a peer.
     */
    public Answer answer(List<BlockAnswer> parts) {
        int horizon = problem.horizon();
        double[][] states = gather(parts, BlockAnswer::state);
        double[][] inputs = Arrays.copyOf(gather(parts, BlockAnswer::input), horizon);
        double[][] stateMultipliers = gather(parts, BlockAnswer::stateMultipliers);
        double[][] inputMultipliers = Arrays.copyOf(gather(parts, BlockAnswer::inputMultipliers), horizon);
        double[][] rowMultipliers = gather(parts, BlockAnswer::rowMultipliers);
        double[][] dynamics = new double[horizon + 1][];
        System.arraycopy(gather(parts, BlockAnswer::dynamics), 0, dynamics, 1, horizon);
        states[0] = x0;
        stateMultipliers[0] = new double[x0.length];
        if (parts.size() == horizon) {
            states[horizon] = Block.of(problem.stage(horizon - 1)).next(states[horizon - 1], inputs[horizon - 1]);
            dynamics[horizon] = new double[states[horizon].length];
            stateMultipliers[horizon] = new double[states[horizon].length];
            rowMultipliers[horizon] = new double[0];
        }
        dynamics[0] = Block.of(problem.stage(0))
                .costate(new BlockAnswer(
                        x0, inputs[0], dynamics[1], stateMultipliers[0], inputMultipliers[0], rowMultipliers[0]));
        return new Answer(
                Status.SOLVED,
                Checker.objective(problem, states, inputs),
                states,
                inputs,
                dynamics,
                stateMultipliers,
                inputMultipliers,
                rowMultipliers);
    }

    private double[][] gather(List<BlockAnswer> parts, Function<BlockAnswer, double[]> field) {
        return Arrays.copyOf(parts.stream().map(field).toArray(double[][]::new), problem.horizon() + 1);
    }

    private static boolean isIdle(Block last) {
        return last.rows().size() == 0
                && last.states().limited().length == 0
                && Dense.isZero(last.stateSlope())
                && Arrays.stream(last.q()).allMatch(Dense::isZero);
    }
}
