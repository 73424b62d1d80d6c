package org.stagewise.internal.model;

/**
 * The sizes and numbers of one stage, with flat row-major matrices:
 *
 * <pre>
 * cost      1/2 x'Qx + u'Sx + 1/2 u'Ru + q'x + r'u
 * dynamics  x+ = A x + B u + offset
 * rows      C x + D u
 * </pre>
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; a solver changes its own copy in place.
public record StageData(
        int states,
        int inputs,
        int rows,
        int nextStates,
        double[] a,
        double[] b,
        double[] offset,
        double[] stateCost,
        double[] crossCost,
        double[] inputCost,
        double[] linearStateCost,
        double[] linearInputCost,
        double[] c,
        double[] d) {

    /** A copy that shares no array. */
    public StageData copy() {
        return new StageData(
                states,
                inputs,
                rows,
                nextStates,
                a.clone(),
                b.clone(),
                offset.clone(),
                stateCost.clone(),
                crossCost.clone(),
                inputCost.clone(),
                linearStateCost.clone(),
                linearInputCost.clone(),
                c.clone(),
                d.clone());
    }
}
