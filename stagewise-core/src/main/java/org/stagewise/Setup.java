package org.stagewise;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.internal.algorithm.Options;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.model.Arrangement;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;
import org.stagewise.internal.newton.StageShapes;
import org.stagewise.internal.workers.Team;

/** The choices made once for a problem and its settings: structure, layout and threads. */
final class Setup {
    /** Up to this many states and inputs, each lane gets a piece of the horizon, and vectors need no padding. */
    private static final int LARGEST_COMPACT_STAGE = 8;

    /** The sum of the stages' cubed sizes that pays for a thread; a dense stage counts twice. */
    private static final double WORK_PER_THREAD = 1e7;

    /**
     * A step may change only a few stages, so each must be worth sharing too. A second thread gained 30% with 150
     * variables in a diagonal stage, and with 90 it gained or lost 20%, by the run.
     */
    private static final double LEAST_WORK_OF_A_STAGE = 2e6;

    private static final int MOST_AUTOMATIC_THREADS = 8;

    private final Problem problem;
    private final Settings settings;
    private final List<StageData> stages;
    private final boolean diagonal;

    /** Refuses a structure that the problem does not have. */
    Setup(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        stages = IntStream.rangeClosed(0, problem.horizon())
                .mapToObj(j -> problem.stage(j).data())
                .toList();
        diagonal = isDiagonal(stages, settings.structure());
    }

    Program program(Team team) {
        Kernels kernels = settings.simd() ? Kernels.fastest() : Kernels.scalar();
        boolean fixedStart = problem.initialState().isPresent();
        Program program =
                new Program(stages, fixedStart, diagonal, kernels, arrangement(stages, fixedStart, kernels), team);
        problem.initialState().ifPresent(x0 -> program.setRightHandSide(0, x0));
        for (int j = 0; j < stages.size(); j++) {
            Stage stage = problem.stage(j);
            setLimits(program, Group.STATES, j, stage.stateBounds());
            setLimits(program, Group.INPUTS, j, stage.inputBounds());
            setLimits(program, Group.CONSTRAINTS, j, stage.constraintBounds());
        }
        return program;
    }

    int threads() {
        double work = stages.stream()
                        .mapToDouble(stage -> Math.pow(stage.states() + stage.inputs(), 3))
                        .sum()
                * (diagonal ? 1 : 2);

        int cores = work < LEAST_WORK_OF_A_STAGE * stages.size()
                ? 1
                : Math.min(MOST_AUTOMATIC_THREADS, Runtime.getRuntime().availableProcessors());
        return settings.threads().orElse((int) Math.max(1, Math.min(cores, work / WORK_PER_THREAD)));
    }

    Options options() {
        Duration longest = Duration.ofNanos(Long.MAX_VALUE);
        Duration limit = settings.timeLimit()
                .filter(given -> given.compareTo(longest) < 0)
                .orElse(longest);
        return new Options(
                settings.absoluteTolerance(),
                settings.relativeTolerance(),
                settings.maxIterations(),
                limit.toNanos(),
                settings.method() == Method.AUTO,
                settings.factorUpdates());
    }

    private static Arrangement arrangement(List<StageData> stages, boolean fixedStart, Kernels kernels) {
        boolean small = stages.stream()
                .allMatch(stage -> stage.states() + stage.inputs() <= LARGEST_COMPACT_STAGE
                        && stage.rows() <= 4 * LARGEST_COMPACT_STAGE);
        if (small && kernels.width() > 1 && stages.size() >= 2 * kernels.width()) {
            return Arrangement.LANES;
        }
        return StageShapes.areWorthUnrolling(stages, fixedStart, kernels) ? Arrangement.TIGHT : Arrangement.PADDED;
    }

    private static boolean isDiagonal(List<StageData> stages, Structure asked) {
        for (int j = 0; asked != Structure.DENSE && j < stages.size(); j++) {
            StageData stage = stages.get(j);
            if (stage.rows() == 0 && stage.hasDiagonalCost()) {
                continue;
            }
            if (asked == Structure.AUTO) {
                return false;
            }
            if (stage.rows() > 0) {
                throw new InvalidProblemException(
                        j,
                        "constraints",
                        "the diagonal structure allows only bounds; use the dense or the automatic one");
            }
            Checks.diagonalCost(
                    j, stage.stateCost(), stage.crossCost(), stage.inputCost(), stage.states(), stage.inputs());
        }
        return asked != Structure.DENSE;
    }

    private static void setLimits(Program program, Group group, int stage, Bounds bounds) {
        Limits limits = program.limits();
        for (int i = 0; i < group.size(program.stage(stage)); i++) {
            int row = group.index(program.layout(), stage, i);
            program.setBounds(group, stage, i, bounds.lower(i), bounds.upper(i));
            limits.soften(
                    -1, row, bounds.lowerPenalty().l1(i), bounds.lowerPenalty().l2(i));
            limits.soften(
                    1, row, bounds.upperPenalty().l1(i), bounds.upperPenalty().l2(i));
        }
    }
}
