package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stagewise.Status;
import org.stagewise.io.internal.arrays.SparseVector;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.model.BoundsDraft;
import org.stagewise.io.internal.model.Matrices;

/**
 * Replaces the helpers of a QP by their definitions: {@code z = T w + d}, where w are the other variables. Every row
 * keeps its index, so that the bounds of a helper become a row, and its definition becomes an empty one.
 */
final class Substitution {
    /** The most products for each entry of the QP. Dense helpers under a dense cost would outlast the solve. */
    private static final double MOST_WORK_PER_ENTRY = 2000;

    private static final int BYTES_PER_ENTRY = 40;
    private static final SparseVector NO_TERMS = new SparseVector(new int[0], new double[0]);

    private final FlatQp qp;
    private final List<Helpers.Definition> helpers;

    /** The variable of z that each of w is. */
    private final int[] kept;

    /** The rows of T. */
    private final SparseVector[] expressions;

    private final double[] offsets;

    Substitution(FlatQp qp, List<Helpers.Definition> helpers) {
        this.qp = qp;
        this.helpers = helpers;
        BitSet replaced = new BitSet();
        helpers.forEach(helper -> replaced.set(helper.variable()));
        kept = IntStream.range(0, qp.variableCount())
                .filter(variable -> !replaced.get(variable))
                .toArray();
        expressions = new SparseVector[qp.variableCount()];
        offsets = new double[qp.variableCount()];
        double[] one = {1};
        for (int i = 0; i < kept.length; i++) {
            expressions[kept[i]] = new SparseVector(new int[] {i}, one);
        }
        helpers.forEach(this::solveFor);
    }

    private void solveFor(Helpers.Definition helper) {
        FlatQp.Row row = qp.rows().get(helper.row());
        double pivot = row.terms().get(helper.variable());
        int[] others = Arrays.stream(row.variables())
                .filter(variable -> variable != helper.variable())
                .toArray();
        expressions[helper.variable()] = new SparseVector(
                Arrays.stream(others)
                        .map(variable -> Arrays.binarySearch(kept, variable))
                        .toArray(),
                Arrays.stream(others)
                        .mapToDouble(variable -> -row.terms().get(variable) / pivot)
                        .toArray());
        offsets[helper.variable()] = row.lower() / pivot;
    }

    int helperCount() {
        return helpers.size();
    }

    /** The index in the file of one of the other variables. */
    int original(int variable) {
        return kept[variable];
    }

    /** The QP in the other variables, unless that takes too much time or memory, or its numbers overflow. */
    Optional<FlatQp> reduced() {
        List<SparseVector> hessian = Hessians.whole(qp.hessian());
        if (!isAffordable(hessian)) {
            return Optional.empty();
        }
        MemoryBudget memory = MemoryBudget.forReading();
        SparseSum sum = new SparseSum(kept.length);
        List<SparseVector> columns = SparseVector.transposed(Arrays.asList(expressions), kept.length);
        List<SparseVector> reducedHessian = new ArrayList<>();
        for (SparseVector column : columns) {
            for (int at = 0; at < column.count(); at++) {
                addSubstituted(sum, column.values()[at], hessian.get(column.indices()[at]));
            }
            SparseVector row = sum.takeFrom(reducedHessian.size());
            reducedHessian.add(row);
            if (!fits(row, memory)) {
                return Optional.empty();
            }
        }
        List<FlatQp.Row> rows = new ArrayList<>(qp.rows());
        helpers.forEach(helper -> rows.set(helper.row(), new FlatQp.Row(NO_TERMS, 0, 0)));
        for (int i = 0; i < rows.size(); i++) {
            FlatQp.Row row = rows.get(i);
            double shift = row.terms().dot(offsets);
            addSubstituted(sum, 1, row.isVacuous() ? NO_TERMS : row.terms());
            rows.set(i, new FlatQp.Row(sum.takeFrom(0), row.lower() - shift, row.upper() - shift));
            if (!fits(rows.get(i).terms(), memory) || !(Math.abs(shift) < BoundsDraft.NO_LIMIT / 2)) {
                return Optional.empty();
            }
        }
        double[] gradient = gradient(hessian, offsets);
        double constant = qp.constant() + (Matrices.dot(gradient, offsets) + Matrices.dot(qp.linear(), offsets)) / 2;
        double[] linear =
                columns.stream().mapToDouble(column -> column.dot(gradient)).toArray();
        return Optional.of(new FlatQp(reducedHessian, linear, constant, rows, qp.blockSizes()))
                .filter(unused ->
                        Double.isFinite(constant) && Arrays.stream(linear).allMatch(Double::isFinite));
    }

    /** All variables, from the others. A direction in which the cost falls has no offset. */
    double[] variables(double[] others, Status status) {
        double[] z = new double[expressions.length];
        Arrays.setAll(
                z,
                i -> status == Status.UNBOUNDED || offsets[i] == 0
                        ? expressions[i].dot(others)
                        : expressions[i].dot(others) + offsets[i]);
        return z;
    }

    /** Fills in the multipliers of the definitions, from stationarity in the helpers. A certificate has no cost. */
    void completeMultipliers(double[] y, double[] z, Status status) {
        if (status == Status.UNBOUNDED) {
            return;
        }
        double[] residual =
                status == Status.INFEASIBLE ? new double[z.length] : gradient(Hessians.whole(qp.hessian()), z);
        List<SparseVector> columns = SparseVector.transposed(
                qp.rows().stream().map(FlatQp.Row::terms).toList(), z.length);
        for (Helpers.Definition helper : helpers) {
            SparseVector column = columns.get(helper.variable());
            y[helper.row()] = -(residual[helper.variable()] + column.dot(y)) / column.get(helper.row());
        }
    }

    private double[] gradient(List<SparseVector> hessian, double[] z) {
        return IntStream.range(0, z.length)
                .mapToDouble(i -> hessian.get(i).dot(z) + qp.linear()[i])
                .toArray();
    }

    private void addSubstituted(SparseSum sum, double factor, SparseVector terms) {
        for (int at = 0; at < terms.count(); at++) {
            sum.add(factor * terms.values()[at], expressions[terms.indices()[at]]);
        }
    }

    private boolean isAffordable(List<SparseVector> hessian) {
        double work = 0;
        double entries =
                qp.rows().stream().mapToDouble(row -> row.terms().count()).sum();
        for (int i = 0; i < expressions.length; i++) {
            entries += hessian.get(i).count();
            for (int other : hessian.get(i).indices()) {
                work += (double) expressions[i].count() * expressions[other].count();
            }
        }
        return work <= MOST_WORK_PER_ENTRY * entries;
    }

    private static boolean fits(SparseVector row, MemoryBudget memory) {
        return memory.tryReserve((double) BYTES_PER_ENTRY * row.count())
                && Arrays.stream(row.values()).allMatch(Double::isFinite);
    }
}
