package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.io.internal.model.FlatSolution;
import org.stagewise.io.internal.model.ProblemAssembler;
import org.stagewise.io.internal.model.StageDraft;

/** Restates a flat QP stage by stage, and takes its solutions back to the file's order. */
record Staging(FlatQp qp, VariableBounds bounds, Layout layout) {
    Problem toProblem() {
        List<StageDraft> drafts =
                IntStream.rangeClosed(0, layout.horizon()).mapToObj(this::draft).toList();
        double[] x0 =
                layout.part(0).states().stream().mapToDouble(bounds::lower).toArray();
        return ProblemAssembler.assemble(drafts, layout.hasGivenInitialState() ? x0 : null, qp.constant());
    }

    private StageDraft draft(int stage) {
        Layout.Part part = layout.part(stage);
        StageDraft draft = new StageDraft(layout.size(stage));
        int[] variables = part.variables();
        int states = part.states().size();
        for (int i = 0; i < variables.length; i++) {
            int variable = variables[i];
            double[] hessianRow = Arrays.stream(variables)
                    .mapToDouble(other -> qp.hessian(variable, other))
                    .toArray();
            draft.setCost(i, hessianRow, qp.linear()[variable]);
            if (i >= states) {
                draft.inputBounds.set(i - states, bounds.lower(variable), bounds.upper(variable));
            } else if (!isHeldByDynamics(stage, variable)) {
                draft.stateBounds.set(i, bounds.lower(variable), bounds.upper(variable));
            }
        }
        for (int i = 0; i < part.rows().size(); i++) {
            FlatQp.Row row = qp.rows().get(part.rows().get(i));
            draft.setRow(i, coefficients(row, variables, 1));
            draft.rowBounds.set(i, row.lower(), row.upper());
        }
        if (stage < layout.horizon()) {
            setDynamics(draft, variables, layout.part(stage + 1).states());
        }
        return draft;
    }

    /** The row {@code p x+ + a'z = b} becomes {@code x+ = -a'z / p + b / p}. */
    private void setDynamics(StageDraft draft, int[] variables, List<Integer> nextStates) {
        for (int i = 0; i < nextStates.size(); i++) {
            int state = nextStates.get(i);
            if (layout.definingRow(state) == Layout.NO_ROW) {
                draft.offset[i] = bounds.lower(state);
            } else {
                FlatQp.Row row = qp.rows().get(layout.definingRow(state));
                double pivot = row.terms().get(state);
                draft.setDynamics(i, coefficients(row, variables, -pivot), row.lower() / pivot + 0.0);
            }
        }
    }

    /** Adding 0.0 turns -0.0 into 0.0, so that equal stages have equal bits. */
    private static double[] coefficients(FlatQp.Row row, int[] variables, double divisor) {
        return Arrays.stream(variables)
                .mapToDouble(variable -> row.terms().get(variable) / divisor + 0.0)
                .toArray();
    }

    /** Whether a pinned state's value is given as x0 or as the constant of its dynamics, in place of bounds. */
    private boolean isHeldByDynamics(int stage, int state) {
        return stage == 0 ? layout.hasGivenInitialState() : layout.definingRow(state) == Layout.NO_ROW;
    }

    /** The multipliers y meet {@code Pz + q + rows'y = 0}, and are positive at an upper limit. */
    FlatSolution flatten(Solution solution) {
        double[] z = new double[qp.variableCount()];
        double[] y = new double[qp.rows().size()];
        for (int stage = 0; stage <= layout.horizon(); stage++) {
            Layout.Part part = layout.part(stage);
            scatter(solution.state(stage), part.states(), z);
            scatter(solution.constraintMultipliers(stage), part.rows(), y);
            attributeToStates(stage, solution, y);
            if (stage < layout.horizon()) {
                scatter(solution.input(stage), part.inputs(), z);
                double[] multipliers = solution.inputBoundMultipliers(stage);
                for (int i = 0; i < multipliers.length; i++) {
                    bounds.attribute(part.inputs().get(i), multipliers[i], y);
                }
            }
        }
        Map<String, double[]> blocks = new LinkedHashMap<>();
        int start = 0;
        for (Map.Entry<String, Integer> block : qp.blockSizes().entrySet()) {
            blocks.put(block.getKey(), Arrays.copyOfRange(y, start, start + block.getValue()));
            start += block.getValue();
        }
        return new FlatSolution(z, blocks);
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
