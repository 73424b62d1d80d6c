package org.stagewise.internal.model;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.Matrix;

/** The sums of the absolute terms of each optimality condition, to which its round-off is proportional. */
public final class Magnitudes {
    private final Program program;
    private final Layout layout;
    private final double[] stationarity;
    private final double[] equalities;
    private final double[] rows;

    /** The sums last until another part uses the {@link Scratch}. */
    public Magnitudes(Program program) {
        this.program = program;
        layout = program.layout();
        stationarity = program.scratch().variables(0);
        equalities = program.scratch().equalities();
        rows = program.scratch().rows(0);
    }

    /** |P||z| + |q| + |M'||lambda| + |G'||y|. */
    public double[] stationarity() {
        return stationarity;
    }

    /** |M||z| + |b|. */
    public double[] equalities() {
        return equalities;
    }

    /** |G||z|. */
    public double[] rows() {
        return rows;
    }

    /** |y| where it belongs to a soft side. On a hard one, no multiplier excuses a violation. */
    public double softForce(int row, double[] y) {
        return program.limits().towards(y[row]).isSoft(row) ? Math.abs(y[row]) : 0;
    }

    /** Measures a point. It is scalar work, for the rare solve that round-off limits. */
    public void measure(double[] z, double[] y, double[] lambda) {
        Arrays.fill(rows, 0);
        for (int i = ORIGIN; i < stationarity.length; i++) {
            stationarity[i] =
                    Math.abs(program.linearCost()[i]) + Math.abs(y[i]) + Math.abs(program.costDiagonal()[i] * z[i]);
            rows[i] = Math.abs(z[i]);
        }
        for (int i = ORIGIN; i < equalities.length; i++) {
            equalities[i] = Math.abs(program.rightHandSide()[i]);
        }
        for (int j = 0; j < program.stageCount(); j++) {
            addStage(j, z, y, lambda);
        }
    }

    private void addStage(int j, double[] z, double[] y, double[] lambda) {
        StageSizes stage = program.stage(j);
        for (int i = 0; i < layout.blockSize(j); i++) {
            stationarity[layout.state(j, i)] += Math.abs(lambda[layout.equality(j, i)]);
            equalities[layout.equality(j, i)] += Math.abs(z[layout.state(j, i)]);
        }
        for (int k = 0; k < stage.nextStates(); k++) {
            int row = layout.equality(j + 1, k);
            equalities[row] += addRow(Part.DYNAMICS, j, k, z, lambda[row]);
        }
        for (int k = 0; k < stage.rows(); k++) {
            rows[layout.row(j, k)] = addRow(Part.CONSTRAINTS, j, k, z, y[layout.row(j, k)]);
        }
        for (int k = 0; !program.costIsDiagonal() && k < layout.size(layout.batch(j)); k++) {
            int variable = layout.variable(j, k);
            stationarity[variable] +=
                    addRow(Part.COST, j, k, z, 0) - Math.abs(program.costDiagonal()[variable] * z[variable]);
        }
    }

    /** Adds a row's terms to stationarity, and returns its own. */
    private double addRow(Part part, int j, int k, double[] z, double multiplier) {
        Matrix transposed = program.matrices(part).transposed(layout.batch(j));
        int lane = layout.lane(j);
        double sum = 0;
        for (int i = 0, variable = layout.variable(j, 0); i < transposed.rows(); i++, variable += layout.lanes()) {
            double entry = transposed.get(i, k, lane);
            stationarity[variable] += Math.abs(entry * multiplier);
            sum += Math.abs(entry * z[variable]);
        }
        return sum;
    }
}
