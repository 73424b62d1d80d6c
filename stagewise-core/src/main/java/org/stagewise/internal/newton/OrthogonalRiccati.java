package org.stagewise.internal.newton;

import java.util.Arrays;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/**
 * The Riccati recursion for systems whose curvatures lie more than 1e16 apart, as behind two inputs that drive one
 * costly state. The usual recursion forms {@code H + F'P_next F}, whose round-off then hides the smaller ones, and
 * shortens the steps along them. This one rotates the rows of G, and the columns of P_next's factor, into the {@link
 * RotatedFactor} of each stage's own cost. It is plain Java, in any layout.
 *
 * <p>With the inputs first, and {@code lambda = q - P x} at each stage, it solves from the last stage to the first
 *
 * <pre>L_u w_u + (0, q) = -gradient + F'(q_next + P_next defect),</pre>
 *
 * <p>and then from the first to the last {@code L_u'dz = D_u^-1 w_u}, where L_u are the inputs' columns of L.
 */
final class OrthogonalRiccati extends BlockFactorization {
    private final Program program;
    private final RotatedFactor[] factors;
    private final int last;

    /** These three have an entry for each input and state of a stage, without padding. */
    private final double[] own;

    private final double[] next;
    private final double[] slopes;

    /** It works in the memory of a recursion that it stands in for. */
    OrthogonalRiccati(Program program, Operators operators, Scaling scaling, Recursion lender) {
        super(program, operators, scaling, lender.changes(), true);
        this.program = program;
        last = layout.stageCount() - 1;
        factors = new RotatedFactor[last + 1];
        Arrays.setAll(factors, j -> new RotatedFactor(Part.COST.rows(program.stage(j)), lender.lend(j)));
        own = new double[layout.largestSize()];
        next = own.clone();
        slopes = own.clone();
    }

    @Override
    public void takeOver() {
        invalidate();
    }

    @Override
    public Factors factor(double[] weights) {
        int changed = changes.findLastStage(weights);
        for (int j = changed; j >= 0; j--) {
            if (!factorStage(j, weights)) {
                invalidate();
                return Factors.BROKEN;
            }
        }
        changes.accept(weights);
        return changed < 0 ? Factors.KEPT : Factors.FACTORED;
    }

    @Override
    void solveOnce(double[] gradient, double[] defect, double negligible, Direction out) {
        Arrays.fill(out.z, 0);
        Arrays.fill(out.lambda, 0);
        Arrays.fill(out.remainder, 0);
        for (int j = last; j >= 0; j--) {
            reduce(j, gradient, defect, out.force);
        }
        for (int j = 0; j <= last; j++) {
            advance(j, defect, out.force, out.z);
        }
    }

    @Override
    void findMultipliers(Direction out) {
        for (int j = 0; j <= last; j++) {
            gather(j, out.force, slopes);
            gather(j, out.z, own);
            subtractCostToGo(j, own, slopes);
            for (int i = 0; i < layout.blockSize(j); i++) {
                out.lambda[layout.equality(j, i)] = slopes[inputs(j) + i];
            }
        }
        Arrays.fill(out.force, 0);
        operators.addEqualitiesTransposed(out.lambda, out.force);
    }

    private boolean factorStage(int j, double[] weights) {
        RotatedFactor factor = factors[j];
        for (int k = 0; k < factor.size; k++) {
            Arrays.fill(own, 0);
            if (!program.costIsDiagonal()) {
                addRow(Part.COST, j, column(j, k), 1, own);
            }
            own[k] = program.costDiagonal()[place(j, k)] * Segment.diagonalGrowth(factor.size) + weights[place(j, k)];
            factor.setColumn(k, own);
        }
        if (!factor.factor()) {
            return false;
        }
        for (int row = 0; row < program.stage(j).rows(); row++) {
            factor.add(weights[layout.row(j, row)], row(Part.CONSTRAINTS, j, row));
        }
        for (int k = 0; j < last && k < program.stage(j).nextStates(); k++) {
            factors[j + 1].column(inputs(j + 1) + k, next);
            Arrays.fill(own, 0);
            addPulledBack(j, next, own);
            factor.add(factors[j + 1].pivot(inputs(j + 1) + k), own);
        }
        return true;
    }

    private void reduce(int j, double[] gradient, double[] defect, double[] w) {
        for (int i = 0; i < factors[j].size; i++) {
            own[i] = -gradient[place(j, i)];
        }
        if (j < last) {
            gather(j + 1, w, slopes);
            for (int i = 0; i < layout.blockSize(j + 1); i++) {
                next[inputs(j + 1) + i] = -defect[layout.equality(j + 1, i)];
            }
            subtractCostToGo(j + 1, next, slopes);
            addPulledBack(j, slopes, own);
        }
        for (int k = 0; k < eliminated(j); k++) {
            factors[j].subtractColumn(k, own[k], own);
        }
        scatter(j, own, w);
    }

    private void advance(int j, double[] defect, double[] w, double[] z) {
        for (int k = 0; k < layout.blockSize(j); k++) {
            own[inputs(j) + k] = (j == 0 ? 0 : nextState(j - 1, k, z)) - defect[layout.equality(j, k)];
        }
        for (int k = eliminated(j) - 1; k >= 0; k--) {
            own[k] = w[place(j, k)] / factors[j].pivot(k) - factors[j].dotColumn(k, own);
        }
        scatter(j, own, z);
    }

    /** An entry of F z. */
    private double nextState(int j, int k, double[] z) {
        double[] gains = row(Part.DYNAMICS, j, k);
        double sum = 0;
        for (int i = 0; i < factors[j].size; i++) {
            sum += gains[i] * z[place(j, i)];
        }
        return sum;
    }

    /** out -= P x on the states of a stage. */
    private void subtractCostToGo(int j, double[] x, double[] out) {
        for (int k = inputs(j); k < factors[j].size; k++) {
            double amount = factors[j].pivot(k) * (x[k] + factors[j].dotColumn(k, x));
            out[k] -= amount;
            factors[j].subtractColumn(k, amount, out);
        }
    }

    /** out += F' times the states of the next stage. */
    private void addPulledBack(int j, double[] ofNext, double[] out) {
        for (int k = 0; k < program.stage(j).nextStates(); k++) {
            addRow(Part.DYNAMICS, j, k, ofNext[inputs(j + 1) + k], out);
        }
    }

    /** out += amount times a row of one of a stage's matrices. */
    private void addRow(Part part, int j, int row, double amount, double[] out) {
        Matrix transposed = program.matrices(part).transposed(layout.batch(j));
        int lane = layout.lane(j);
        int inputs = inputs(j);
        int padding = layout.inputs(layout.batch(j)) - inputs;
        for (int i = 0; amount != 0 && i < factors[j].size; i++) {
            out[i] += amount * transposed.get(i < inputs ? i : i + padding, row, lane);
        }
    }

    /** Puts such a row in {@link #next}. */
    private double[] row(Part part, int j, int row) {
        Arrays.fill(next, 0);
        addRow(part, j, row, 1, next);
        return next;
    }

    private void gather(int j, double[] variables, double[] into) {
        for (int i = 0; i < factors[j].size; i++) {
            into[i] = variables[place(j, i)];
        }
    }

    private void scatter(int j, double[] ofStage, double[] variables) {
        for (int i = 0; i < factors[j].size; i++) {
            variables[place(j, i)] = ofStage[i];
        }
    }

    private int inputs(int j) {
        return program.stage(j).inputs();
    }

    /** The inputs, and a free initial state. */
    private int eliminated(int j) {
        return factors[j].size - layout.blockSize(j);
    }

    private int place(int j, int variable) {
        return layout.variable(j, column(j, variable));
    }

    /** A variable's column in the packed matrices, whose inputs may be padded. */
    private int column(int j, int variable) {
        return variable < inputs(j) ? variable : variable - inputs(j) + layout.inputs(layout.batch(j));
    }
}
