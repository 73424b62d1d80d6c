package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Stage;
import org.stagewise.io.internal.arrays.SparseVector;
import org.stagewise.io.internal.model.Matrices;

/**
 * Proves that a problem is the flat QP that it was made from. It reads the cost and the rows back out of the finished
 * problem, in the QP's variables, and requires that they account for all of the QP and add nothing to it.
 */
final class Reassembly {
    /** Dividing a row by its pivot and multiplying it back rounds twice. */
    private static final double ROUND_OFF = 4 * Math.ulp(1.0);

    private final FlatQp qp;
    private final Layout layout;
    private final Problem problem;
    private final BitSet matchedRows = new BitSet();
    private final double[] lower;
    private final double[] upper;
    private long hessianEntries;
    private boolean holds = true;

    private Reassembly(FlatQp qp, Layout layout, Problem problem) {
        this.qp = qp;
        this.layout = layout;
        this.problem = problem;
        lower = Matrices.filled(qp.variableCount(), Double.NaN);
        upper = Matrices.filled(qp.variableCount(), Double.NaN);
    }

    static boolean proves(FlatQp qp, Layout layout, Problem problem) {
        Reassembly proof = new Reassembly(qp, layout, problem);
        for (int j = 0; j <= problem.horizon(); j++) {
            proof.compareCost(problem.stage(j), layout.part(j));
            proof.compareRows(problem.stage(j), layout.part(j));
            proof.collectBounds(j);
        }
        for (int j = 0; j < problem.horizon(); j++) {
            proof.compareDynamics(j);
        }
        proof.compareBounds();
        return proof.holds
                && proof.hessianEntries
                        == qp.hessian().stream().mapToLong(SparseVector::count).sum();
    }

    private void compareCost(Stage stage, Layout.Part part) {
        compareHessian(stage.stateCost(), part.states(), part.states(), true);
        compareHessian(stage.crossCost(), part.inputs(), part.states(), false);
        compareHessian(stage.inputCost(), part.inputs(), part.inputs(), true);
        double[] linear = Matrices.joined(stage.linearStateCost(), stage.linearInputCost());
        int[] variables = part.variables();
        for (int i = 0; i < variables.length; i++) {
            require(linear[i] == qp.linear()[variables[i]]);
        }
    }

    private void compareHessian(double[][] block, List<Integer> rows, List<Integer> columns, boolean symmetric) {
        for (int i = 0; i < rows.size(); i++) {
            for (int k = 0; k < columns.size(); k++) {
                require(block[i][k] == qp.hessian(rows.get(i), columns.get(k)));
                hessianEntries += block[i][k] != 0 && (!symmetric || k >= i) ? 1 : 0;
            }
        }
    }

    private void compareRows(Stage stage, Layout.Part part) {
        double[][] c = stage.constraintStateMatrix();
        double[][] d = stage.constraintInputMatrix();
        for (int i = 0; i < stage.constraintCount(); i++) {
            FlatQp.Row row = match(part.rows().get(i));
            require(matchingTerms(row, part.variables(), Matrices.joined(c[i], d[i]), 1)
                            == row.terms().count()
                    && stage.constraintBounds().lower(i) == row.lower()
                    && stage.constraintBounds().upper(i) == row.upper());
        }
    }

    private void compareDynamics(int j) {
        double[][] a = problem.stage(j).stateMatrix();
        double[][] b = problem.stage(j).inputMatrix();
        double[] offset = problem.stage(j).dynamicsOffset();
        int[] variables = layout.part(j).variables();
        List<Integer> states = layout.part(j + 1).states();
        for (int i = 0; i < states.size(); i++) {
            int state = states.get(i);
            double[] terms = Matrices.joined(a[i], b[i]);
            if (layout.definingRow(state) == Layout.NO_ROW) {
                require(Arrays.stream(terms).allMatch(term -> term == 0));
                narrow(state, offset[i], offset[i]);
            } else {
                FlatQp.Row row = match(layout.definingRow(state));
                double pivot = row.terms().get(state);
                require(matchingTerms(row, variables, terms, -pivot)
                                == row.terms().count() - 1
                        && row.isEquality()
                        && isClose(offset[i] * pivot, row.lower()));
            }
        }
    }

    private void collectBounds(int j) {
        Layout.Part part = layout.part(j);
        Optional<double[]> given = j == 0 ? problem.initialState() : Optional.empty();
        Bounds stateBounds =
                given.map(x0 -> Bounds.of(x0, x0)).orElse(problem.stage(j).stateBounds());
        collectBounds(part.states(), stateBounds);
        collectBounds(part.inputs(), problem.stage(j).inputBounds());
    }

    private void collectBounds(List<Integer> variables, Bounds bounds) {
        for (int i = 0; i < variables.size(); i++) {
            lower[variables.get(i)] = bounds.lower(i);
            upper[variables.get(i)] = bounds.upper(i);
        }
    }

    private void narrow(int variable, double least, double most) {
        lower[variable] = Math.max(lower[variable], least);
        upper[variable] = Math.min(upper[variable], most);
    }

    /** The rows that are left must be bounds, and together be just those of the problem. */
    private void compareBounds() {
        double[] least = Matrices.filled(lower.length, Double.NEGATIVE_INFINITY);
        double[] most = Matrices.filled(lower.length, Double.POSITIVE_INFINITY);
        for (int i = matchedRows.nextClearBit(0); i < qp.rows().size(); i = matchedRows.nextClearBit(i + 1)) {
            FlatQp.Row row = qp.rows().get(i);
            if (row.terms().count() == 1) {
                int variable = row.variables()[0];
                double coefficient = row.terms().get(variable);
                least[variable] =
                        Math.max(least[variable], (coefficient > 0 ? row.lower() : row.upper()) / coefficient);
                most[variable] = Math.min(most[variable], (coefficient > 0 ? row.upper() : row.lower()) / coefficient);
            } else {
                require(row.isVacuous());
            }
        }
        require(IntStream.range(0, lower.length).allMatch(i -> least[i] == lower[i] && most[i] == upper[i]));
    }

    private void require(boolean condition) {
        holds &= condition;
    }

    private FlatQp.Row match(int index) {
        matchedRows.set(index);
        return qp.rows().get(index);
    }

    /** Compares scaled coefficients with a row's, and counts how many of the row's terms they cover. */
    private int matchingTerms(FlatQp.Row row, int[] variables, double[] coefficients, double scale) {
        int count = 0;
        for (int k = 0; k < variables.length; k++) {
            double original = row.terms().get(variables[k]);
            require(isClose(coefficients[k] * scale, original));
            count += original != 0 ? 1 : 0;
        }
        return count;
    }

    private static boolean isClose(double value, double original) {
        return Math.abs(value - original) <= ROUND_OFF * Math.abs(original) + Double.MIN_NORMAL;
    }
}
