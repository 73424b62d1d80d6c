package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.List;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.io.internal.arrays.SparseVector;
import org.stagewise.io.internal.model.ProblemAssembler;
import org.stagewise.io.internal.model.StageDraft;

/** Restates a flat QP stage by stage, and takes its solutions back to the QP's order. */
final class Staging {
    private final FlatQp qp;
    private final Layout layout;
    private final VariableBounds bounds;
    private final List<StageVector> vectors;

    /** The QP has the layout's rows, and a P of the same pattern. */
    Staging(FlatQp qp, Layout layout) {
        this.qp = qp;
        this.layout = layout;
        bounds = layout.bounds();
        vectors = StageVector.of(layout);
    }

    Problem toProblem() {
        CostSplit costs = new CostSplit(qp, layout);
        List<StageDraft> drafts = new ArrayList<>();
        for (int stage = 0; stage <= layout.horizon(); stage++) {
            drafts.add(draft(stage, costs));
        }
        double[] x0 =
                layout.part(0).states().stream().mapToDouble(bounds::lower).toArray();
        return ProblemAssembler.assemble(drafts, layout.hasGivenInitialState() ? x0 : null, qp.constant());
    }

    private StageDraft draft(int stage, CostSplit costs) {
        StageDraft draft = new StageDraft(layout.size(stage));
        List<StageVector.Entry> entries = vectors.get(stage).entries();
        double[][] cost = costs.next(stage, entries);
        int states = draft.size.states();
        for (int i = 0; i < entries.size(); i++) {
            int variable = entries.get(i).index();
            boolean own = entries.get(i).kind() == StageVector.Kind.OWN;
            draft.setCost(i, cost[i], own ? qp.linear()[variable] : 0);
            if (i >= states) {
                draft.inputBounds.set(i - states, bounds.lower(variable), bounds.upper(variable));
            } else if (own && !isHeldByDynamics(stage, variable)) {
                draft.stateBounds.set(i, bounds.lower(variable), bounds.upper(variable));
            }
        }
        List<Integer> rows = layout.part(stage).rows();
        for (int i = 0; i < rows.size(); i++) {
            FlatQp.Row row = qp.rows().get(rows.get(i));
            draft.setRow(i, coefficients(rows.get(i), entries, 1));
            draft.rowBounds.set(i, row.lower(), row.upper());
        }
        for (int i = 0; i < draft.size.nextStates(); i++) {
            setDynamics(draft, i, vectors.get(stage + 1).states().get(i), entries);
        }
        return draft;
    }

    private void setDynamics(StageDraft draft, int i, StageVector.Entry next, List<StageVector.Entry> entries) {
        switch (next.kind()) {
            case OWN -> setOwnDynamics(draft, i, next.index(), entries);
            case COPY ->
                draft.setDynamics(
                        i,
                        entries.stream()
                                .mapToDouble(entry -> entry.isVariable() && entry.index() == next.index() ? 1 : 0)
                                .toArray(),
                        0);
            case SUM -> draft.setDynamics(i, coefficients(next.index(), entries, 1), 0);
            case ZERO -> {}
        }
    }

    /** The row {@code p x+ + a'z = b} becomes {@code x+ = -a'z / p + b / p}. */
    private void setOwnDynamics(StageDraft draft, int i, int state, List<StageVector.Entry> entries) {
        int index = layout.definingRow(state);
        if (index == Layout.NO_ROW) {
            draft.offset[i] = bounds.lower(state);
        } else {
            FlatQp.Row row = qp.rows().get(index);
            double pivot = row.terms().get(state);
            draft.setDynamics(i, coefficients(index, entries, -pivot), row.lower() / pivot + 0.0);
        }
    }

    /** Adding 0.0 turns -0.0 into 0.0, so that equal stages have equal bits. */
    private double[] coefficients(int row, List<StageVector.Entry> entries, double divisor) {
        SparseVector terms = qp.rows().get(row).terms();
        return entries.stream()
                .mapToDouble(entry -> switch (entry.kind()) {
                    case OWN -> terms.get(entry.index());
                    case COPY -> layout.isSummed(row) ? 0 : terms.get(entry.index());
                    case SUM -> entry.index() == row ? 1 : 0;
                    case ZERO -> 0;
                })
                .map(coefficient -> coefficient / divisor + 0.0)
                .toArray();
    }

    /** Whether a pinned state's value is given as x0 or as the constant of its dynamics, in place of bounds. */
    private boolean isHeldByDynamics(int stage, int state) {
        return stage == 0 ? layout.hasGivenInitialState() : layout.definingRow(state) == Layout.NO_ROW;
    }

    double[] variables(Solution solution) {
        double[] z = new double[qp.variableCount()];
        for (int stage = 0; stage <= layout.horizon(); stage++) {
            scatter(solution.state(stage), layout.part(stage).states(), z);
            if (stage < layout.horizon()) {
                scatter(solution.input(stage), layout.part(stage).inputs(), z);
            }
        }
        return z;
    }

    /** The multipliers y meet {@code Pz + q + rows'y = 0}, and are positive at an upper limit. */
    double[] multipliers(Solution solution) {
        double[] y = new double[qp.rows().size()];
        for (int stage = 0; stage <= layout.horizon(); stage++) {
            Layout.Part part = layout.part(stage);
            scatter(solution.constraintMultipliers(stage), part.rows(), y);
            attributeToStates(stage, solution, y);
            if (stage < layout.horizon()) {
                double[] multipliers = solution.inputBoundMultipliers(stage);
                for (int i = 0; i < multipliers.length; i++) {
                    bounds.attribute(part.inputs().get(i), multipliers[i], y);
                }
            }
        }
        return y;
    }

    private void attributeToStates(int stage, Solution solution, double[] y) {
        List<Integer> states = layout.part(stage).states();
        double[] ofDynamics = solution.dynamicsMultipliers(stage);
        double[] ofBounds = solution.stateBoundMultipliers(stage);
        for (int i = 0; i < states.size(); i++) {
            int state = states.get(i);
            int row = layout.definingRow(state);
            bounds.attribute(state, isHeldByDynamics(stage, state) ? ofDynamics[i] : ofBounds[i], y);
            if (row != Layout.NO_ROW) {
                y[row] = ofDynamics[i] / qp.rows().get(row).terms().get(state);
            }
        }
    }

    private static void scatter(double[] values, List<Integer> indices, double[] into) {
        for (int i = 0; i < indices.size(); i++) {
            into[indices.get(i)] = values[i];
        }
    }
}
