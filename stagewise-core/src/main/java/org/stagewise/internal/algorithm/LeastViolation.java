package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/**
 * Finds a trajectory that misses conflicting limits by little, which a controller may want to apply. An outer iteration
 * ends near one by itself, but other steps may prove the conflict long before. So the problem is solved once more,
 * roughly, with a heavy quadratic penalty in place of every hard limit but the inputs' bounds.
 */
final class LeastViolation {
    /** Scaled, so that the cost hardly counts beside the violations. */
    private static final double PENALTY = 1e5;

    private static final int MOST_ITERATIONS = 20;

    private final Program program;
    private final Scaling scaling;
    private final Qpalm qpalm;
    private final Termination termination;

    LeastViolation(Program program, Scaling scaling, Qpalm qpalm, Termination termination) {
        this.program = program;
        this.scaling = scaling;
        this.qpalm = qpalm;
        this.termination = termination;
    }

    /** Starts from the iterate, which is the plant at rest, and leaves the trajectory there. */
    void find() {
        Limits limits = program.limits();
        for (int j = 0; j < program.stageCount(); j++) {
            relax(Group.STATES, j);
            relax(Group.CONSTRAINTS, j);
        }
        termination.acceptRoughAnswers(true);
        try {
            qpalm.start(true);
            qpalm.runAtMost(MOST_ITERATIONS);
        } finally {
            termination.acceptRoughAnswers(false);
            limits.restore();
        }
    }

    private void relax(Group group, int stage) {
        for (int i = 0; i < group.size(program.stage(stage)); i++) {
            int row = group.index(program.layout(), stage, i);
            program.limits().relax(row, PENALTY * scaling.curvature(row));
        }
    }
}
