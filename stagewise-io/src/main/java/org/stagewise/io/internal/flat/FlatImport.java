package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stagewise.InvalidProblemException;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.io.internal.arrays.NamedArrays;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.model.FlatSolution;
import org.stagewise.io.internal.model.Notes;
import org.stagewise.io.internal.model.Origin;
import org.stagewise.io.internal.model.StageSize;

/** Turns the arrays of a flat QP into a problem: reads the QP, finds its stages, restates it and proves the result. */
public final class FlatImport {
    /** The most variables of one stage, whose factorization takes time in their cube. */
    static final int LARGEST_STAGE = 2000;

    private FlatImport() {}

    public static Document read(List<NamedArrays> groups) {
        FlatQpReader.Reading reading = FlatQpReader.read(groups);
        FlatQp qp = reading.qp();
        VariableBounds bounds = new VariableBounds(qp);
        Layout layout = StageSearch.find(qp, bounds);
        requireRoom(layout);
        Staging staging = new Staging(qp, bounds, layout);
        Problem problem = restate(staging);
        if (!Reassembly.proves(qp, layout, problem)) {
            throw new Refusal("A", "the stages do not reassemble to the file's QP; scale its rows nearer to 1");
        }
        List<String> notes = new ArrayList<>(List.of(summary(layout, qp.variableCount())));
        Notes.ignored(reading.unused()).ifPresent(notes::add);
        return Document.of(problem, new FlatOrigin(List.copyOf(notes), staging));
    }

    private record FlatOrigin(List<String> notes, Staging staging) implements Origin {
        @Override
        public Optional<FlatSolution> flatten(Solution solution) {
            return Optional.of(staging.flatten(solution));
        }
    }

    private static void requireRoom(Layout layout) {
        String found = layout.isSingleStage() ? "no stages were found in this QP, and " : "";
        if (layout.largestStage() > LARGEST_STAGE) {
            throw new Refusal(found + "a single stage of " + layout.largestStage()
                    + " variables is too large: the limit is " + LARGEST_STAGE
                    + "; keep the states as variables, with the dynamics as equalities");
        }
        List<StageSize> sizes = IntStream.rangeClosed(0, layout.horizon())
                .mapToObj(layout::size)
                .toList();
        StageSize.requireRoom(sizes, reason -> new Refusal(found + reason));
    }

    private static Problem restate(Staging staging) {
        try {
            return staging.toProblem();
        } catch (InvalidProblemException invalid) {
            boolean ofCost = List.of("Q", "S", "R").contains(invalid.field());
            String where = staging.layout().isSingleStage() ? invalid.reason() : "as stages, " + invalid.getMessage();
            throw new Refusal(ofCost ? "P" : "A", where);
        }
    }

    private static String summary(Layout layout, int variables) {
        String start = "A flat QP of " + Notes.count(variables, "variable");
        if (layout.isSingleStage()) {
            return start + ". No stages were found, so it is solved as a single stage, with the variables as inputs.";
        }
        int horizon = layout.horizon();
        String states = Notes.range(
                IntStream.rangeClosed(1, horizon).map(j -> layout.size(j).states()), "state");
        String inputs =
                Notes.range(IntStream.range(0, horizon).map(j -> layout.size(j).inputs()), "input");
        String initial = layout.hasGivenInitialState() ? "fixed" : "free or partly fixed";
        return start + ", recognised as " + Notes.count(horizon, "stage") + " of " + states + " and " + inputs
                + ". The initial state is " + (layout.size(0).states() == 0 ? "not among the variables" : initial)
                + ".";
    }
}
