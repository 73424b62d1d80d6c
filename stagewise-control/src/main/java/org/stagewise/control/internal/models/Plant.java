package org.stagewise.control.internal.models;

import java.util.Arrays;
import java.util.List;
import org.stagewise.control.internal.checks.Require;

/**
 * The sampled model {@code x+ = A x + B u + E v + offset}, {@code y = C x + outputOffset}, for the inputs u and the
 * measured disturbances v. Nothing may write to its arrays.
 *
 * @param pastInputs for each input as it was described, how many of its past values are states
 */
public record Plant(
        double[][] a,
        double[][] b,
        double[][] e,
        double[] offset,
        double[][] c,
        double[] outputOffset,
        int[] pastInputs,
        OperatingPoint operatingPoint,
        Names names) {

    /** Where the model was taken to be at rest. */
    public record OperatingPoint(double[] state, double[] input, double[] disturbance, double[] output) {}

    /** What explanations call each variable. */
    public record Names(List<String> states, List<String> inputs, List<String> outputs) {}

    public int states() {
        return a.length;
    }

    public int inputs() {
        return b[0].length;
    }

    public int disturbances() {
        return e[0].length;
    }

    public int outputs() {
        return c.length;
    }

    /** Refuses a replacement whose variables would mean something else. */
    public void requireSameVariables(Plant other) {
        if (other.states() != states()
                || other.inputs() != inputs()
                || other.disturbances() != disturbances()
                || other.outputs() != outputs()) {
            throw Require.refusal("model", "expected " + sizes() + ", found " + other.sizes());
        }
        if (!Arrays.equals(other.pastInputs, pastInputs)) {
            throw Require.refusal(
                    "model",
                    "expected dead times of up to " + Arrays.toString(pastInputs) + " steps, found "
                            + Arrays.toString(other.pastInputs));
        }
    }

    /** Refuses a replacement for A, B and the offset that has a wrong shape or a number that is not finite. */
    public void requireDynamics(double[][] otherA, double[][] otherB, double[] otherOffset) {
        Require.matrix("A", otherA, states(), states());
        if (otherB.length > 0 || inputs() > 0) {
            Require.matrix("B", otherB, states(), inputs());
        }
        Require.vector("offset", otherOffset, states());
    }

    private String sizes() {
        return states() + " states, " + inputs() + " inputs, " + disturbances() + " measured disturbances and "
                + outputs() + " outputs";
    }
}
