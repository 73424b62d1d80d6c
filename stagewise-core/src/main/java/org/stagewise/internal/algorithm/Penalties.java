package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Vectors;

/** The penalty sigma of each row in the {@link Lagrangian}. The constants are in the scaled units. */
final class Penalties {
    /** In whole steps. It took 3% fewer steps than 1e6, and at 1e10 round-off began to cost steps. */
    private static final double LARGE = 1e8;

    /** On an input with a weight, this only takes it out of Psi, and saves the last update of its multiplier. */
    private static final double ON_INPUTS = 1e12;

    /** The line search gains few rows a step at large penalties, so it starts from small ones. */
    private static final double SMALL = 10;

    /** A limit that the inputs reach only through tiny gains has a huge multiplier, and 1e16 builds it too slowly. */
    private static final double LARGEST = 1e20;

    /** A penalty that is found wanting changes by this factor, as does the proximal term after a breakdown. */
    static final double GROWTH = 100;

    /** A row's multiplier alone may move it by at most its range over this. Heavy soft limits have such multipliers. */
    private static final double STIFFNESS = 1e4;

    final double[] sigma;

    /** The rows that are the bounds of inputs. */
    final int[] inputs;

    private final Limits limits;
    private final Scaling scaling;
    private final Vectors vectors;

    Penalties(Program program, Scaling scaling) {
        this.scaling = scaling;
        limits = program.limits();
        vectors = program.vectors();
        sigma = program.layout().newRows();
        inputs = program.inputRows().sorted().toArray();
    }

    /** Makes each row almost an equality: its multiplier alone would move it by a tiny part of this scaled size. */
    void makeLarge(double[] y, double size) {
        vectors.multiply(LARGE, scaling.inverseUnit(), scaling.inverseUnit(), sigma);
        for (int row : inputs) {
            sigma[row] = scaling.proximal()[row] == 0 ? ON_INPUTS * scaling.curvature(row) : sigma[row];
        }
        for (int row = ORIGIN; row < sigma.length; row++) {
            if (y[row] != 0) {
                double width = limits.width(row);
                double range = Math.min(size * scaling.unit()[row], width > 0 ? width : Double.POSITIVE_INFINITY);
                double lacking = STIFFNESS * Math.abs(y[row]) / (range * sigma[row]);
                if (lacking > 1) {
                    // Powers of 16 keep the penalty, and so the factors, the same from one solve to the next.
                    sigma[row] = Math.scalb(sigma[row], (Math.getExponent(lacking) | 3) + 1);
                }
            }
        }
    }

    void makeSmall() {
        vectors.multiply(SMALL, scaling.inverseUnit(), scaling.inverseUnit(), sigma);
    }

    /** Raises a row's, and says whether there was room. */
    boolean raise(int row) {
        double largest = LARGEST * scaling.curvature(row);
        boolean hasRoom = sigma[row] < largest;
        sigma[row] = hasRoom ? Math.min(GROWTH * sigma[row], largest) : sigma[row];
        return hasRoom;
    }
}
