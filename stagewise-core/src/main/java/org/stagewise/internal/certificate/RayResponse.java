package org.stagewise.internal.certificate;

import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageSizes;

/**
 * Simulates the response to a ray's inputs, beside the sum of the absolute terms of each value. A response that decays
 * to 1e-12 before it meets a bound is still stopped by it, only late: a true ray passes a bound by cancellation.
 */
final class RayResponse {
    /** Inputs below this part of the scaled ray are noise. */
    private static final double NOISE = 1e-8;

    /** A value below this part of its terms has cancelled. */
    private static final double CANCELLED = 1e-4;

    private final Program program;
    private final Layout layout;
    private final double[] values;
    private final double[] terms;

    RayResponse(Program program) {
        this.program = program;
        layout = program.layout();
        values = program.scratch().rows(0);
        terms = program.scratch().rows(1);
    }

    /** A side with only a linear penalty lets a ray pass, at a price. */
    static boolean stops(Limits.Side side, int row) {
        return Double.isFinite(side.bound()[row]) && (!side.isSoft(row) || side.l2()[row] > 0);
    }

    /** Whether the response meets neither such a side nor a weight of its own in a diagonal cost. */
    boolean isUnopposed(double[] ray, double[] inverseUnit, double size) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(ray[i]) * inverseUnit[i] > NOISE * size ? ray[i] : 0;
            terms[i] = Math.abs(values[i]);
        }
        for (int j = 0; j < program.stageCount(); j++) {
            StageSizes stage = program.stage(j);
            for (int k = 0; k < stage.rows(); k++) {
                respond(j, Part.CONSTRAINTS, k, layout.row(j, k));
            }
            for (int k = 0; k < stage.nextStates(); k++) {
                respond(j, Part.DYNAMICS, k, layout.state(j + 1, k));
            }
        }
        for (int row = 0; row < values.length; row++) {
            boolean weighted =
                    program.costIsDiagonal() && row < program.costDiagonal().length && program.costDiagonal()[row] > 0;
            if (Math.abs(values[row]) > CANCELLED * terms[row]
                    && (weighted || stops(program.limits().towards(values[row]), row))) {
                return false;
            }
        }
        return true;
    }

    private void respond(int j, Part part, int k, int row) {
        StageSizes stage = program.stage(j);
        values[row] = 0;
        terms[row] = 0;
        for (int i = 0; i < stage.states(); i++) {
            add(program.matrices(part).entry(j, k, Group.STATES, i), layout.state(j, i), row);
        }
        for (int i = 0; i < stage.inputs(); i++) {
            add(program.matrices(part).entry(j, k, Group.INPUTS, i), layout.variable(j, i), row);
        }
    }

    private void add(double entry, int variable, int row) {
        values[row] += entry * values[variable];
        terms[row] += Math.abs(entry) * terms[variable];
    }
}
