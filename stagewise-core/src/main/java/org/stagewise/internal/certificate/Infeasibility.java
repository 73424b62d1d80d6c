package org.stagewise.internal.certificate;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.StageSizes;
import org.stagewise.internal.model.Vectors;

/**
 * Looks for a proof that no trajectory meets the hard limits: multipliers with {@code M'lambda + G'y = 0} and a
 * negative support {@code b'lambda + upper'max(y, 0) + lower'min(y, 0)}. The iterate's y, or its change, tends to one.
 *
 * <p>A rough y is completed from the last stage to the first: lambda cancels the force on each state, and an input's
 * own bound takes the force on it. What no bound can take is weighed by how large its variable could be, and must still
 * leave the support negative, since unstable dynamics and mixed units make near-proofs of feasible problems.
 */
public final class Infeasibility {
    /** The force that may be left, relative to the largest multiplier, in the scaled units and in the user's. */
    private static final double REMAINDER = 1e-7;

    /** A variable without bounds is taken to stay within so many times what the data and the iterate suggest. */
    private static final double REACH = 1e4;

    /**
     * And at least within so many times the largest of x0, the offsets and 1, as a checker without units must assume.
     */
    private static final double USER_REACH = 1e3;

    private final Program program;
    private final Layout layout;
    private final Limits limits;
    private final Scaling scaling;
    private final Vectors vectors;
    private final BoundedRollout rollout;
    private final double[] y;
    private final double[] lambda;
    private final double[] remainder;
    private final double[] terms;

    /** Takes the memory. */
    public Infeasibility(Program program, Scaling scaling) {
        this.program = program;
        this.scaling = scaling;
        layout = program.layout();
        limits = program.limits();
        vectors = program.vectors();
        rollout = new BoundedRollout(program);
        y = layout.newRows();
        lambda = layout.newEqualities();
        remainder = program.scratch().variables(0);
        terms = program.scratch().variables(1);
    }

    /** The proof's multipliers of the rows. The largest of these and of the equalities' is 1. */
    public double[] rowMultipliers() {
        return y;
    }

    /** Those of the equalities. */
    public double[] equalityMultipliers() {
        return lambda;
    }

    /** Notes the multipliers whose change the next {@link #depth} tries. This overwrites the proof. */
    public void remember(double[] multipliers) {
        vectors.copy(multipliers, y);
    }

    /**
     * By how much every trajectory provably misses some limit or equation, in the user's units, or zero. It tries the
     * change of the multipliers and then the multipliers themselves, at an iterate z of this scaled size.
     */
    public double depth(double[] multipliers, double[] z, double size) {
        vectors.addScaled(multipliers, -1, y, y);
        double depth = depth(z, size);
        if (depth == 0) {
            remember(multipliers);
            depth = depth(z, size);
        }
        return depth;
    }

    /** That of the last proof in the scaled units, as a part of how far the bounds let the variables move. */
    public double relativeDepth() {
        double size = 0;
        for (int row = ORIGIN; row < y.length; row++) {
            size += Math.abs(y[row]) * scaling.unit()[row];
        }
        for (int i = ORIGIN; i < lambda.length; i++) {
            size += Math.abs(lambda[i]) * scaling.equalityUnit()[i];
        }
        return -support() / size / scaling.reach();
    }

    private double depth(double[] z, double size) {
        Arrays.fill(remainder, 0);
        Arrays.fill(terms, 0);
        for (int row = ORIGIN; row < y.length; row++) {
            y[row] = limits.towards(y[row]).isHard(row) ? y[row] : 0;
        }
        for (int j = program.stageCount() - 1; j >= 0; j--) {
            StageSizes stage = program.stage(j);
            for (int k = 0; k < stage.nextStates(); k++) {
                addForce(Part.DYNAMICS, j, k, -lambda[layout.equality(j + 1, k)]);
            }
            for (int k = 0; k < stage.rows(); k++) {
                addForce(Part.CONSTRAINTS, j, k, y[layout.row(j, k)]);
            }
            balance(j, Group.STATES);
            balance(j, Group.INPUTS);
        }
        double support = support();
        if (!(support < 0)) {
            return 0;
        }
        double largest = Math.max(largest(y), largest(lambda));
        double scaledLargest = Math.max(vectors.norm(y, scaling.unit()), vectors.norm(lambda, scaling.equalityUnit()));
        if (!(largest(remainder) <= REMAINDER * largest
                && vectors.norm(remainder, scaling.unit()) <= REMAINDER * scaledLargest)) {
            return 0;
        }
        double margin = -(support + doubt(z, size)) / largest;
        return margin > 0 ? -support / largest / (normalise(y, largest) + normalise(lambda, largest)) : 0;
    }

    /** Adds the force of a row's multiplier to the remainder of the stage's variables. */
    private void addForce(Part part, int j, int k, double multiplier) {
        if (multiplier == 0) {
            return;
        }
        Matrix transposed = program.matrices(part).transposed(layout.batch(j));
        int lane = layout.lane(j);
        int lanes = layout.lanes();
        for (int i = 0, variable = layout.variable(j, 0); i < transposed.rows(); i++, variable += lanes) {
            double term = transposed.get(i, k, lane) * multiplier;
            remainder[variable] += term;
            terms[variable] += Math.abs(term);
        }
    }

    /** Cancels the force on a stage's states or inputs as far as can be, and notes what remains. */
    private void balance(int j, Group group) {
        StageSizes stage = program.stage(j);
        int count = group.size(stage);
        int first = group.index(layout, j, 0);
        for (int i = 0, variable = first; i < count; i++, variable += layout.lanes()) {
            double force = remainder[variable];
            remainder[variable] = 0;
            terms[variable] += Math.abs(y[variable]);
            if (group == Group.STATES && layout.blockSize(j) > 0) {
                lambda[layout.equality(j, i)] = -(force + y[variable]);
            } else if (Math.abs(limits.towards(-force).hardBound(variable)) < Limits.PLACEHOLDER) {
                y[variable] = -force;
            } else {
                y[variable] = 0;
                remainder[variable] = force;
            }
        }
    }

    /** The support, with its round-off counted against the proof. */
    private double support() {
        double sum = 0;
        double size = 0;
        for (int row = ORIGIN; row < y.length; row++) {
            double term = y[row] == 0 ? 0 : limits.towards(y[row]).bound()[row] * y[row];
            sum += term;
            size += Math.abs(term);
        }
        for (int i = ORIGIN; i < lambda.length; i++) {
            sum += program.rightHandSide()[i] * lambda[i];
            size += Math.abs(program.rightHandSide()[i] * lambda[i]);
        }
        return sum + 16 * Math.ulp(size);
    }

    /** The most that the remainder and its round-off can add to the support at any plausible trajectory. */
    private double doubt(double[] z, double size) {
        double[] simulated = rollout.follow(z);
        double userReach = USER_REACH * Math.max(1, largest(program.rightHandSide()));
        double sum = 0;
        for (int i = ORIGIN; i < remainder.length; i++) {
            double bounded = Math.max(
                    Math.abs(limits.lower().hardBound(i)),
                    Math.abs(limits.upper().hardBound(i)));
            double plausible = REACH * Math.max(size * scaling.unit()[i], Math.abs(simulated[i]));
            double roundOff = Math.ulp(1.0) * terms[i];
            sum += bounded < Limits.PLACEHOLDER
                    ? (Math.abs(remainder[i]) + roundOff) * bounded
                    : Math.abs(remainder[i]) * Math.max(plausible, userReach)
                            + roundOff * Math.max(Math.abs(simulated[i]), userReach);
        }
        return sum;
    }

    /** Divides a vector, and returns its 1-norm. */
    private static double normalise(double[] vector, double divisor) {
        double sum = 0;
        for (int i = ORIGIN; i < vector.length; i++) {
            vector[i] /= divisor;
            sum += Math.abs(vector[i]);
        }
        return sum;
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}
