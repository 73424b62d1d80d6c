package org.stagewise.internal.algorithm;

import static org.stagewise.internal.algorithm.RayResponse.stops;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.model.Limits;

/**
 * Looks for a descent ray: a direction d with Pd = 0 and Md = 0 that no hard bound or quadratic penalty stops, and
 * along which the cost falls. If there is one, only the proximal term limits the steps, and the iterate runs off along
 * it.
 */
final class Unboundedness {
    /** After a projection has failed, the iterate must grow by this before the next. */
    private static final double GROWTH = 3;

    /** The residual, relative to d, below which d is purified; rows that move less than this are then held still. */
    private static final double ROUGH_RESIDUAL = 1e-3;

    private static final double STILL = 1e-6;

    /** The residual allowed, relative to the slope, in the scaled units; and relative to d in the user's. */
    private static final double SCALED_RESIDUAL = 1e-7;

    private static final double USER_RESIDUAL = 1e-6;

    /** Entries of d below this part of the largest are round-off. */
    private static final double NOISE = 1e-11;

    /** The ray is in its values. */
    final Point ray;

    private final Workspace work;
    private final RayResponse response;
    private final double[] costImage;
    private final double[] equalityImage;
    private final double[] weights;
    private final double[] pulls;
    private double triedAt;
    private double size;
    private double slope;
    private double scaledResidual;
    private double userResidual;

    Unboundedness(Workspace work) {
        this.work = work;
        ray = new Point(work.layout);
        response = new RayResponse(work.program);
        costImage = work.layout.newVariables();
        equalityImage = work.layout.newEqualities();
        weights = work.layout.newRows();
        pulls = work.layout.newRows();
    }

    /** The cost's slope along the ray, whose largest entry is 1. */
    double slope() {
        return slope;
    }

    void begin() {
        triedAt = 0;
    }

    /** Whether the iterate has run far off, without becoming stationary. */
    boolean isSuspected() {
        Residuals residuals = work.residuals;
        return residuals.costSize() > 0 && residuals.isFarOut() && residuals.dual() > NOISE * residuals.costSize();
    }

    /** Whether the last step was a ray, as it is once the rest of the iterate has settled. */
    boolean isProvenByStep() {
        measure(work.step.values);
        return isRay();
    }

    /** Whether the iterate is roughly a ray, and has grown enough for another {@link #isProvenByProjection}. */
    boolean isWorthProjecting() {
        if (work.residuals.size() < GROWTH * triedAt) {
            return false;
        }
        measure(work.iterate.values);
        return slope < 0 && scaledResidual <= ROUGH_RESIDUAL * size;
    }

    /** Projects that rough ray on Pd = 0, Md = 0 and the rows that it leaves still, by one Newton system. */
    boolean isProvenByProjection() {
        triedAt = work.residuals.size();
        for (int row = ORIGIN; row < weights.length; row++) {
            double move = ray.values[row];
            boolean still = Math.abs(move) * work.scaling.inverseUnit()[row] <= STILL * size;
            boolean held = stops(work.limits.towards(move), row) || (still && stops(work.limits.towards(-move), row));
            double weight = held ? work.scaling.curvature()[row] : 0;
            weights[row] = work.proximal.weights()[row] + weight;
            pulls[row] = weight * move;
        }
        work.operators.addRowsTransposed(costImage, pulls, costImage);
        if (!work.system.factor(weights) || !work.step.solve(costImage, equalityImage, Math.ulp(size))) {
            return false;
        }
        work.vectors.addScaled(ray.values, 1, work.step.values, ray.values);
        measure(ray.values);
        return isRay();
    }

    private boolean isRay() {
        double costSize = work.residuals.costSize();
        return scaledResidual * costSize <= -SCALED_RESIDUAL * slope
                && slope < -NOISE * size * costSize
                && userResidual <= Math.min(USER_RESIDUAL, -0.5 * slope)
                && isFlat()
                && response.isUnopposed(ray.values, work.scaling.inverseUnit(), size);
    }

    /** Makes the ray a direction without its noise, with a largest entry of 1. */
    private void normalise(double[] direction) {
        double[] inverseUnit = work.scaling.inverseUnit();
        size = work.vectors.norm(direction, inverseUnit);
        double largest = Double.MIN_NORMAL;
        for (int i = ORIGIN; i < costImage.length; i++) {
            ray.values[i] = Math.abs(direction[i]) * inverseUnit[i] > NOISE * size ? direction[i] : 0;
            largest = Math.max(largest, Math.abs(ray.values[i]));
        }
        for (int i = ORIGIN; i < costImage.length; i++) {
            ray.values[i] /= largest;
        }
        work.operators.completeRows(ray.values);
        size /= largest;
    }

    private void measure(double[] direction) {
        normalise(direction);
        work.operators.addCost(work.noVariables, ray.values, costImage);
        Arrays.fill(equalityImage, 0);
        work.operators.addEqualities(ray.values, equalityImage);
        slope = 0;
        scaledResidual = 0;
        userResidual = 0;
        for (int i = ORIGIN; i < costImage.length; i++) {
            slope += work.iterate.linearCost[i] * ray.values[i];
            count(costImage[i], work.scaling.unit()[i]);
        }
        for (int i = ORIGIN; i < equalityImage.length; i++) {
            count(equalityImage[i], work.scaling.inverseEqualityUnit()[i]);
        }
        for (int row = ORIGIN; row < ray.values.length; row++) {
            double move = ray.values[row];
            Limits.Side side = work.limits.towards(move);
            if (stops(side, row)) {
                count(move, work.scaling.inverseUnit()[row]);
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
            curvature += ray.values[i] * costImage[i];
            terms += ray.values[i] * ray.values[i] * work.program.costDiagonal()[i];
        }
        return curvature <= 1e-12 * terms;
    }
}
