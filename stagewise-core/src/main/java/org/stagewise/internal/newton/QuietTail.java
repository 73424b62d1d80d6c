package org.stagewise.internal.newton;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Vectors;

/**
 * Finds the late stages whose right-hand side is only round-off. After a whole step that is every stage in which no row
 * changed piece, so on a long horizon most of the first half of a solve can be left out.
 */
final class QuietTail {
    /** Less than the round-off of the largest entry, which after a whole step is a penalty times a violation. */
    private static final double PART_OF_GRADIENT = 1e-17;

    private static final int STAGES_BETWEEN_LOOKS = 8;

    private final Layout layout;
    private final Scaling scaling;
    private final Vectors vectors;

    QuietTail(Layout layout, Scaling scaling, Vectors vectors) {
        this.layout = layout;
        this.scaling = scaling;
        this.vectors = vectors;
    }

    /** The first stage from which on the gradient and the defect can be taken for zero. */
    int start(double[] gradient, double[] defect, double negligible) {
        double noise = PART_OF_GRADIENT * vectors.norm(gradient, scaling.unit());
        int stage = layout.stageCount();
        while (stage > 0
                && isBelow(
                        noise, gradient, scaling.unit(), layout.variableStart(stage - 1), layout.variableStart(stage))
                && isBelow(
                        negligible,
                        defect,
                        scaling.inverseEqualityUnit(),
                        layout.blockStart(stage - 1),
                        layout.blockStart(stage))) {
            stage--;
        }
        return stage;
    }

    /** Whether the multipliers of a quiet block are only round-off beside those of the last block that is not. */
    boolean hasDiedAway(double[] lambda, int lastLoud, int block) {
        if (block % STAGES_BETWEEN_LOOKS != 0) {
            return false;
        }
        double loudest = 0;
        for (int i = layout.blockStart(lastLoud); i < layout.blockStart(lastLoud + 1); i++) {
            loudest = Math.max(loudest, Math.abs(lambda[i]) * scaling.equalityUnit()[i]);
        }
        return isBelow(
                PART_OF_GRADIENT * loudest,
                lambda,
                scaling.equalityUnit(),
                layout.blockStart(block),
                layout.blockStart(block + 1));
    }

    private static boolean isBelow(double limit, double[] x, double[] weights, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(x[i]) * weights[i] <= limit)) {
                return false;
            }
        }
        return true;
    }
}
