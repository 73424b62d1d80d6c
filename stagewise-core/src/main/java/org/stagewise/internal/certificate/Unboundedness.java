package org.stagewise.internal.certificate;

import static org.stagewise.internal.certificate.RayResponse.stops;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Vectors;
import org.stagewise.internal.newton.Direction;
import org.stagewise.internal.newton.NewtonSystem;

/**
 * Looks for a descent ray: a direction d with Pd = 0 and Md = 0 that no hard bound or quadratic penalty stops, and
 * along which the cost falls. If there is one, only the proximal term limits the steps, and the iterate runs off along
 * it.
 */
public final class Unboundedness {
    /** After projections have failed, the iterate must grow by this before the next. */
    private static final double GROWTH = 3;

    /** A projection may run into rows that it did not hold, and the next holds those. More in a row found no more. */
    private static final int MOST_PROJECTIONS = 5;

    /**
     * The proximal term of a projection, scaled. A larger one leaves the slightest curvatures in d, and one beneath the
     * factors' round-off lets the correction wander.
     */
    private static final double PROXIMAL = 1e-14;

    /** The residual, relative to d, below which d is purified; rows that move less than this are then held still. */
    private static final double ROUGH_RESIDUAL = 1e-3;

    private static final double STILL = 1e-6;

    /** The residual allowed, relative to the slope, in the scaled units; and relative to d in the user's. */
    private static final double SCALED_RESIDUAL = 1e-7;

    private static final double USER_RESIDUAL = 1e-6;

    /** Entries of d below this part of the largest are round-off. */
    private static final double NOISE = 1e-11;

    private final Program program;
    private final Operators operators;
    private final Scaling scaling;
    private final Limits limits;
    private final Vectors vectors;
    private final NewtonSystem system;
    private final double[] ray;
    private final RayResponse response;
    private final double[] costImage;
    private final double[] equalityImage;
    private final double[] weights;
    private final double[] pulls;
    private double triedAt;
    private int projectionsLeft;
    private double size;
    private double slope;
    private double scaledResidual;
    private double userResidual;

    /** Takes the memory. */
    public Unboundedness(Program program, Operators operators, Scaling scaling, NewtonSystem system) {
        this.program = program;
        this.operators = operators;
        this.scaling = scaling;
        this.system = system;
        limits = program.limits();
        vectors = program.vectors();
        ray = program.layout().newRows();
        response = new RayResponse(program);
        costImage = program.scratch().variables(0);
        equalityImage = program.scratch().equalities();
        weights = program.scratch().rows(0);
        pulls = program.scratch().rows(1);
    }

    /** The cost's slope along the ray, whose largest entry is 1. */
    public double slope() {
        return slope;
    }

    /** The ray, which starts with its variables. */
    public double[] ray() {
        return ray;
    }

    /** Forgets earlier projections. */
    public void begin() {
        triedAt = 0;
    }

    /** Whether a step is a ray, as it is once the rest of the iterate has settled. The cost has this scaled slope. */
    public boolean isRay(double[] step, double costSize) {
        measure(step);
        return isRay(costSize);
    }

    /** Whether an iterate of this scaled size is roughly a ray, and has grown enough since the last projection. */
    public boolean isWorthProjecting(double[] z, double iterateSize) {
        if (iterateSize < GROWTH * triedAt) {
            return false;
        }
        measure(z);
        boolean worthwhile = slope < 0 && scaledResidual <= ROUGH_RESIDUAL * size;
        triedAt = worthwhile ? iterateSize : triedAt;
        projectionsLeft = MOST_PROJECTIONS;
        return worthwhile;
    }

    /** Whether the cost still falls along what the last projection left. */
    public boolean isWorthProjectingAgain() {
        return slope < 0 && projectionsLeft > 0;
    }

    /**
     * Projects that rough ray on Pd = 0, Md = 0 and the rows that it leaves still, by one Newton system, whose solution
     * overwrites the correction.
     */
    public boolean projectsToRay(double costSize, Direction correction) {
        projectionsLeft--;
        measure(ray);
        for (int row = ORIGIN; row < weights.length; row++) {
            double move = ray[row];
            boolean still = Math.abs(move) * scaling.inverseUnit()[row] <= STILL * size;
            boolean held = stops(limits.towards(move), row) || (still && stops(limits.towards(-move), row));
            double weight = held ? scaling.curvature(row) : 0;
            weights[row] = PROXIMAL * scaling.proximal()[row] + weight;
            pulls[row] = weight * move;
        }
        operators.addRowsTransposed(costImage, pulls, costImage);
        if (!system.factor(weights) || !system.solve(costImage, equalityImage, Math.ulp(size), correction)) {
            projectionsLeft = 0;
            return false;
        }
        vectors.addScaled(ray, 1, correction.values(), correction.values());
        return isRay(correction.values(), costSize);
    }

    private boolean isRay(double costSize) {
        return scaledResidual * costSize <= -SCALED_RESIDUAL * slope
                && slope < -NOISE * size * costSize
                && userResidual <= Math.min(USER_RESIDUAL, -0.5 * slope)
                && isFlat()
                && response.isUnopposed(ray, scaling.inverseUnit(), size);
    }

    /** Makes the ray a direction without its noise, with a largest entry of 1. */
    private void normalise(double[] direction) {
        double[] inverseUnit = scaling.inverseUnit();
        size = vectors.norm(direction, inverseUnit);
        double largest = Double.MIN_NORMAL;
        for (int i = ORIGIN; i < costImage.length; i++) {
            ray[i] = Math.abs(direction[i]) * inverseUnit[i] > NOISE * size ? direction[i] : 0;
            largest = Math.max(largest, Math.abs(ray[i]));
        }
        for (int i = ORIGIN; i < costImage.length; i++) {
            ray[i] /= largest;
        }
        operators.completeRows(ray);
        size /= largest;
    }

    private void measure(double[] direction) {
        normalise(direction);
        operators.cost(ray, costImage);
        Arrays.fill(equalityImage, 0);
        operators.addEqualities(ray, equalityImage);
        slope = 0;
        scaledResidual = 0;
        userResidual = 0;
        for (int i = ORIGIN; i < costImage.length; i++) {
            slope += program.linearCost()[i] * ray[i];
            count(costImage[i], scaling.unit()[i]);
        }
        for (int i = ORIGIN; i < equalityImage.length; i++) {
            count(equalityImage[i], scaling.inverseEqualityUnit()[i]);
        }
        for (int row = ORIGIN; row < ray.length; row++) {
            double move = ray[row];
            Limits.Side side = limits.towards(move);
            if (stops(side, row)) {
                count(move, scaling.inverseUnit()[row]);
            } else if (Double.isFinite(side.bound()[row])) {
                slope += side.l1()[row] * Math.abs(move);
            }
        }
    }

    private void count(double residual, double weight) {
        userResidual = Math.max(userResidual, Math.abs(residual));
        scaledResidual = Math.max(scaledResidual, Math.abs(residual) * weight);
    }

    /** A tiny weight still bounds the problem: d'Pd must vanish by cancellation, and not by being small. */
    private boolean isFlat() {
        double curvature = 0;
        double terms = 0;
        for (int i = ORIGIN; i < costImage.length; i++) {
            curvature += ray[i] * costImage[i];
            terms += ray[i] * ray[i] * program.costDiagonal()[i];
        }
        return curvature <= 1e-12 * terms;
    }
}
