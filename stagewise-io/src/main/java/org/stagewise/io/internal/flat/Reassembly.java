package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Stage;
import org.stagewise.io.internal.arrays.SparseVector;
import org.stagewise.io.internal.flat.StageVector.Entry;
import org.stagewise.io.internal.flat.StageVector.Kind;
import org.stagewise.io.internal.model.Matrices;

/**
 * Proves that a problem is the flat QP that it was made from. It reads the cost and the rows back out of the finished
 * problem, in the QP's variables, and requires that they account for all of the QP and add nothing to it.
 */
final class Reassembly {
    /** Dividing a row by its pivot and multiplying it back rounds twice. */
    private static final double ROUND_OFF = 4 * Math.ulp(1.0);

    /** Relative to the diagonal, for an entry of P that was split among stages and summed again. */
    private static final double SPLIT_ROUND_OFF = 1e-12;

    private final FlatQp qp;
    private final Layout layout;
    private final Problem problem;
    private final List<StageVector> vectors;
    private final BitSet matchedRows = new BitSet();
    private final int[] matchedTerms;
    private final double[] lower;
    private final double[] upper;

    /** The parts so far of each entry of P between variables that are copied, by row and column. */
    private final Map<List<Integer>, Double> splitEntries = new HashMap<>();

    private long hessianEntries;
    private boolean holds = true;

    private Reassembly(FlatQp qp, Layout layout, Problem problem) {
        this.qp = qp;
        this.layout = layout;
        this.problem = problem;
        vectors = StageVector.of(layout);
        matchedTerms = new int[qp.rows().size()];
        lower = Matrices.filled(qp.variableCount(), Double.NaN);
        upper = Matrices.filled(qp.variableCount(), Double.NaN);
    }

    static boolean proves(FlatQp qp, Layout layout, Problem problem) {
        Reassembly proof = new Reassembly(qp, layout, problem);
        for (int j = 0; j <= problem.horizon(); j++) {
            proof.compareCost(j);
            proof.compareRows(j);
            proof.collectBounds(j);
        }
        for (int j = 0; j < problem.horizon(); j++) {
            proof.compareDynamics(j);
        }
        proof.compareBounds();
        return proof.holds
                && problem.constant() == qp.constant()
                && proof.matchedRows.stream()
                        .allMatch(row -> proof.matchedTerms[row]
                                == qp.rows().get(row).terms().count())
                && proof.hessianEntries
                        == qp.hessian().stream().mapToLong(SparseVector::count).sum();
    }

    private void compareCost(int j) {
        Stage stage = problem.stage(j);
        StageVector vector = vectors.get(j);
        compareHessian(j, stage.stateCost(), vector.states(), vector.states(), (i, k) -> k >= i);
        compareHessian(j, stage.crossCost(), vector.inputs(), vector.states(), (i, k) -> true);
        compareHessian(j, stage.inputCost(), vector.inputs(), vector.inputs(), (i, k) -> k >= i);
        double[] linear = Matrices.joined(stage.linearStateCost(), stage.linearInputCost());
        List<Entry> entries = vector.entries();
        for (int i = 0; i < linear.length; i++) {
            require(linear[i]
                    == (entries.get(i).kind() == Kind.OWN
                            ? qp.linear()[entries.get(i).index()]
                            : 0));
        }
    }

    private void compareHessian(
            int j, double[][] block, List<Entry> rows, List<Entry> columns, BiPredicate<Integer, Integer> counts) {
        for (int i = 0; i < rows.size(); i++) {
            for (int k = 0; k < columns.size(); k++) {
                if (!rows.get(i).isVariable() || !columns.get(k).isVariable()) {
                    require(block[i][k] == 0);
                } else if (counts.test(i, k)) {
                    collectWeight(j, rows.get(i).index(), columns.get(k).index(), block[i][k]);
                } else {
                    require(block[i][k] == block[k][i]);
                }
            }
        }
    }

    /** An entry of P is complete at the last stage that has both of its variables. */
    private void collectWeight(int j, int one, int other, double part) {
        List<Integer> key = List.of(Math.min(one, other), Math.max(one, other));
        if (j < Math.min(layout.lastUse(one), layout.lastUse(other))) {
            splitEntries.merge(key, part, Double::sum);
            return;
        }
        Double earlier = splitEntries.remove(key);
        double original = qp.hessian(one, other);
        double scale = earlier == null
                ? 0
                : Math.sqrt(Math.abs(qp.hessian(one, one))) * Math.sqrt(Math.abs(qp.hessian(other, other)));
        require(Math.abs(part + (earlier == null ? 0 : earlier) - original) <= SPLIT_ROUND_OFF * scale);
        hessianEntries += original != 0 ? 1 : 0;
    }

    private void compareRows(int j) {
        Stage stage = problem.stage(j);
        double[][] c = stage.constraintStateMatrix();
        double[][] d = stage.constraintInputMatrix();
        for (int i = 0; i < stage.constraintCount(); i++) {
            FlatQp.Row row = match(layout.part(j).rows().get(i), j, Matrices.joined(c[i], d[i]), 1);
            require(stage.constraintBounds().lower(i) == row.lower()
                    && stage.constraintBounds().upper(i) == row.upper());
        }
    }

    private void compareDynamics(int j) {
        double[][] a = problem.stage(j).stateMatrix();
        double[][] b = problem.stage(j).inputMatrix();
        double[] offset = problem.stage(j).dynamicsOffset();
        for (int i = 0; i < offset.length; i++) {
            Entry state = vectors.get(j + 1).states().get(i);
            double[] terms = Matrices.joined(a[i], b[i]);
            if (state.kind() == Kind.OWN) {
                compareOwnState(j, state.index(), terms, offset[i]);
            } else {
                compareAddedState(j, state, terms);
                Bounds limits = problem.stage(j + 1).stateBounds();
                require(offset[i] == 0 && Double.isInfinite(limits.lower(i)) && Double.isInfinite(limits.upper(i)));
            }
        }
    }

    private void compareOwnState(int j, int state, double[] terms, double offset) {
        int index = layout.definingRow(state);
        if (index == Layout.NO_ROW) {
            require(Arrays.stream(terms).allMatch(term -> term == 0));
            narrow(state, offset, offset);
        } else {
            double pivot = qp.rows().get(index).terms().get(state);
            FlatQp.Row row = match(index, j, terms, -pivot);
            matchedTerms[index]++;
            require(row.isEquality() && isClose(offset * pivot, row.lower()));
        }
    }

    private void compareAddedState(int j, Entry state, double[] terms) {
        if (state.kind() == Kind.SUM) {
            match(state.index(), j, terms, 1);
            return;
        }
        List<Entry> entries = vectors.get(j).entries();
        for (int k = 0; k < terms.length; k++) {
            boolean isSource = state.kind() == Kind.COPY
                    && entries.get(k).isVariable()
                    && entries.get(k).index() == state.index();
            require(terms[k] == (isSource ? 1 : 0));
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

    /** Compares the scaled coefficients of a stage with a row's, and counts the row's terms that they cover. */
    private FlatQp.Row match(int index, int j, double[] coefficients, double scale) {
        FlatQp.Row row = qp.rows().get(index);
        matchedRows.set(index);
        List<Entry> entries = vectors.get(j).entries();
        for (int k = 0; k < coefficients.length; k++) {
            Entry entry = entries.get(k);
            if (entry.kind() == Kind.OWN || (entry.kind() == Kind.COPY && !layout.isSummed(index))) {
                double original = row.terms().get(entry.index());
                require(isClose(coefficients[k] * scale, original));
                matchedTerms[index] += original != 0 ? 1 : 0;
            } else {
                require(coefficients[k] == (entry.equals(new Entry(Kind.SUM, index)) ? 1 : 0));
            }
        }
        return row;
    }

    private static boolean isClose(double value, double original) {
        return Math.abs(value - original) <= ROUND_OFF * Math.abs(original) + Double.MIN_NORMAL;
    }
}
