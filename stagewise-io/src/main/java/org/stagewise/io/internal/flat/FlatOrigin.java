package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stagewise.Conflict;
import org.stagewise.Solution;
import org.stagewise.io.internal.model.FlatSolution;
import org.stagewise.io.internal.model.Notes;
import org.stagewise.io.internal.model.Origin;

/**
 * Speaks of a staged problem in the terms of the flat QP that it came from.
 *
 * @param statement the QP as a formula
 */
record FlatOrigin(String statement, List<String> warnings, Substitutions substitutions, Layout layout, Staging staging)
        implements Origin {
    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(stages(), "Read as: " + statement + "."));
        if (substitutions.helperCount() > 0) {
            notes.add("Equalities define " + substitutions.helperCount()
                    + " of the variables, which are computed from the others.");
        }
        if (layout.mostAddedStates() > 0) {
            notes.add("What joins the stages is carried in up to "
                    + Notes.count(layout.mostAddedStates(), "added state") + ", which the solution leaves out.");
        }
        return notes;
    }

    @Override
    public int addedStates(int stage) {
        return layout.addedStates(stage);
    }

    @Override
    public OptionalInt flatVariableCount() {
        return OptionalInt.of(layout.qp().variableCount() + substitutions.helperCount());
    }

    @Override
    public Optional<FlatSolution> flatten(Solution solution) {
        double[] y = staging.multipliers(solution);
        double[] z = substitutions.restore(staging.variables(solution), y, solution.status());
        Map<String, double[]> blocks = new LinkedHashMap<>();
        int start = 0;
        for (Map.Entry<String, Integer> block : layout.qp().blockSizes().entrySet()) {
            blocks.put(block.getKey(), Arrays.copyOfRange(y, start, start + block.getValue()));
            start += block.getValue();
        }
        return Optional.of(new FlatSolution(z, blocks));
    }

    @Override
    public Optional<String> name(Conflict.Kind kind, int stage, int index) {
        Layout.Part part = layout.part(stage);
        List<Integer> named = switch (kind) {
            case STATE -> part.states();
            case INPUT -> part.inputs();
            case CONSTRAINT -> part.rows();
        };
        if (index >= named.size()) {
            return Optional.of("an added state");
        }
        return Optional.of(
                kind == Conflict.Kind.CONSTRAINT
                        ? rowName(named.get(index))
                        : "z[" + substitutions.original(named.get(index)) + "]");
    }

    private String rowName(int row) {
        int index = row;
        for (Map.Entry<String, Integer> block : layout.qp().blockSizes().entrySet()) {
            if (index < block.getValue() && !block.getKey().equals(ArrayNames.BOUNDS.matrix())) {
                return "(" + block.getKey() + " z)[" + index + "]";
            }
            index -= block.getKey().equals(ArrayNames.BOUNDS.matrix()) ? 0 : block.getValue();
        }
        return "z[" + index + "]";
    }

    private String stages() {
        String start = "A flat QP of " + Notes.count(flatVariableCount().orElseThrow(), "variable");
        if (layout.isSingleStage()) {
            return start + ". No stages were found, so it is solved as a single stage, with the variables as inputs.";
        }
        int horizon = layout.horizon();
        int lastOwn = layout.part(horizon).variableCount() == 0 ? horizon - 1 : horizon;
        String states = Notes.range(
                IntStream.rangeClosed(1, lastOwn)
                        .map(j -> layout.part(j).states().size()),
                "state");
        String inputs =
                Notes.range(IntStream.range(0, horizon).map(j -> layout.size(j).inputs()), "input");
        String initial = layout.hasGivenInitialState() ? "fixed" : "free or partly fixed";
        return start + ", recognised as " + Notes.count(horizon, "stage") + " of " + states + " and " + inputs
                + ". The initial state is " + (layout.size(0).states() == 0 ? "not among the variables" : initial)
                + ".";
    }
}
