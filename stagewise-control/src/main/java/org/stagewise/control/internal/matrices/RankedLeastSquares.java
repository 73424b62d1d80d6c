package org.stagewise.control.internal.matrices;

import java.util.Arrays;

/**
 * Fits z to several goals {@code M z = b} in order of priority: each uses only the directions that those before it
 * leave free. Fill in the goals' rows and {@link #factor}; then fill in their values and {@link #solve} as often as
 * needed.
 */
public final class RankedLeastSquares {
    private final Goal[] goals;
    private final Subspace directions;

    /** Takes the number of rows of each goal. A row that is not needed stays zero. */
    public RankedLeastSquares(int unknowns, int... rowCounts) {
        directions = new Subspace(unknowns, Arrays.stream(rowCounts).max().orElse(0));
        goals = Arrays.stream(rowCounts)
                .mapToObj(rows -> new Goal(rows, unknowns))
                .toArray(Goal[]::new);
    }

    public Goal goal(int priority) {
        return goals[priority];
    }

    /** An orthonormal basis: the directions of each goal in turn, and then those that no goal uses. */
    public double[] direction(int index) {
        return directions.vector(index);
    }

    public void factor() {
        directions.clear();
        for (Goal goal : goals) {
            goal.factor();
        }
        directions.complete();
    }

    /** Moves z by as little as the goals allow. */
    public void solve(double[] z) {
        for (Goal goal : goals) {
            goal.fit(z);
        }
    }

    /** One goal M z = b, with the factors Q R of M V, where V holds the directions that it may use. */
    public final class Goal {
        private final double[][] rows;
        private final double[] values;
        private final double[][] q;
        private final double[][] r;
        private final double[] residual;
        private final double[] step;
        private int first;
        private int rank;

        private Goal(int rowCount, int unknowns) {
            int most = Math.min(rowCount, unknowns);
            rows = new double[rowCount][unknowns];
            values = new double[rowCount];
            q = new double[most][rowCount];
            r = new double[most][most];
            residual = new double[rowCount];
            step = new double[most];
        }

        /** M, for the caller to fill. */
        public double[][] rows() {
            return rows;
        }

        /** b, for the caller to fill. */
        public double[] values() {
            return values;
        }

        /** The index of the first direction that the goals before this one leave free. */
        public int firstDirection() {
            return first;
        }

        /** How many directions this goal settles. */
        public int rank() {
            return rank;
        }

        /** M z - b. The next call overwrites it. */
        public double[] residual(double[] z) {
            Dense.multiply(residual, rows, z);
            Dense.addMultiple(residual, -1, values);
            return residual;
        }

        /** The least y for which {@code gradient + M'y} has no part in this goal's directions. */
        public void multipliers(double[] gradient, double[] into) {
            Arrays.fill(into, 0);
            for (int k = 0; k < rank; k++) {
                step[k] = -Dense.dot(direction(first + k), gradient);
                for (int i = 0; i < k; i++) {
                    step[k] -= r[i][k] * step[i];
                }
                step[k] /= r[k][k];
                Dense.addMultiple(into, step[k], q[k]);
            }
        }

        private void factor() {
            first = directions.rank();
            directions.offer(rows);
            directions.extend();
            rank = directions.rank() - first;
            Matrices.clear(r);
            for (int k = 0; k < rank; k++) {
                Dense.multiply(q[k], rows, direction(first + k));
                for (int pass = 0; pass < 2; pass++) {
                    for (int i = 0; i < k; i++) {
                        double part = Dense.dot(q[i], q[k]);
                        r[i][k] += part;
                        Dense.addMultiple(q[k], -part, q[i]);
                    }
                }
                r[k][k] = Dense.norm(q[k]);
                Dense.scale(q[k], 1 / r[k][k]);
            }
        }

        private void fit(double[] z) {
            residual(z);
            for (int k = rank - 1; k >= 0; k--) {
                step[k] = -Dense.dot(q[k], residual);
                for (int i = k + 1; i < rank; i++) {
                    step[k] -= r[k][i] * step[i];
                }
                step[k] /= r[k][k];
                Dense.addMultiple(z, step[k], direction(first + k));
            }
        }
    }
}
