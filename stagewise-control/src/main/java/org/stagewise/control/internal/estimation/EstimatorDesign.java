package org.stagewise.control.internal.estimation;

import java.util.List;
import org.stagewise.Settings;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Semidefinite;
import org.stagewise.control.internal.matrices.Spectrum;
import org.stagewise.control.internal.solving.Limits;

/**
 * What an estimator is built from, checked. The root of a covariance is a square L with L L' equal to it.
 *
 * @param a a typical A; each update brings its own
 * @param c likewise
 */
public record EstimatorDesign(
        double[][] a,
        double[][] c,
        int window,
        double[] initialEstimate,
        double[][] initialRoot,
        Noise noise,
        Restrictions limits,
        List<String> stateNames,
        List<String> outputNames,
        Settings settings) {

    /** The noises w and v of {@code x+ = A x + w} and {@code y = C x + v}. */
    public record Noise(double[][] processRoot, double[][] measurementCovariance) {
        public static Noise of(double[][] processCovariance, double[][] measurementCovariance) {
            Spectrum spectrum = new Spectrum(measurementCovariance.length).of(measurementCovariance);
            if (spectrum.lowest() <= Spectrum.ROUND_OFF) {
                throw Require.refusal(
                        "measurementCovariance",
                        "is singular. For an exact sensor, give a small variance, or any variance and"
                                + " measurementNoiseBounds of zero.");
            }
            return new Noise(Semidefinite.squareRoot(processCovariance), measurementCovariance);
        }
    }

    /** The limits on x, on {@code combinationRows} times x, on w and on v. */
    public record Restrictions(
            Limits state,
            double[][] combinationRows,
            Limits combination,
            Limits processNoise,
            Limits measurementNoise) {

        static Restrictions onStates(Limits state, int outputs) {
            return new Restrictions(
                    state, new double[0][], Limits.none(0), Limits.none(state.size()), Limits.none(outputs));
        }

        boolean limitAnything() {
            return state.limitsAnything()
                    || combination.limitsAnything()
                    || processNoise.limitsAnything()
                    || measurementNoise.limitsAnything();
        }
    }

    int states() {
        return a.length;
    }

    int outputs() {
        return c.length;
    }
}
