package org.stagewise.io.internal.acados;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stagewise.InvalidProblemException;
import org.stagewise.Problem;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.model.Notes;
import org.stagewise.io.internal.model.Origin;
import org.stagewise.io.internal.model.ProblemAssembler;
import org.stagewise.io.internal.model.StageDraft;
import org.stagewise.io.internal.model.StageSize;

/** Turns an acados QP dump into a problem with the same objective. */
public final class AcadosImport {
    private final List<DumpStage> stages = new ArrayList<>();
    private final List<Softening> softenings = new ArrayList<>();
    private final List<StageTranslation> translations = new ArrayList<>();
    private final int horizon;

    private AcadosImport(Dump dump) {
        horizon = dump.stages().size() - 1;
        for (int j = 0; j <= horizon; j++) {
            stages.add(new DumpStage(j, dump.stages().get(j)));
            requireSizes(stages.get(j));
            softenings.add(new Softening(stages.get(j)));
        }
        for (int j = 0; j <= horizon; j++) {
            translations.add(new StageTranslation(
                    stages.get(j),
                    softenings.get(j),
                    j < horizon ? stages.get(j + 1) : null,
                    j == horizon - 1 ? softenings.get(horizon) : null));
        }
    }

    /** Whether an object has the keys of a dump, and not those of our own file. */
    public static boolean recognises(JsonObject root) {
        Set<String> keys = root.members().keySet();
        return !keys.contains("stage")
                && !keys.contains("stages")
                && keys.stream().anyMatch(Dump::isField);
    }

    public static Document read(JsonObject root) {
        Dump dump = Dump.of(root);
        AcadosImport reader = new AcadosImport(dump);
        Problem problem = reader.problem();
        List<Integer> added =
                reader.translations.stream().map(StageTranslation::addedInputs).toList();
        return Document.of(problem, new AcadosOrigin(notes(problem, added), reader.warnings(dump), added));
    }

    private record AcadosOrigin(List<String> notes, List<String> warnings, List<Integer> added) implements Origin {
        @Override
        public int addedInputs(int stage) {
            return added.get(stage);
        }
    }

    private void requireSizes(DumpStage stage) {
        if (stage.index() > 0 && stage.states() == 0) {
            throw stage.refuse(
                    "q", "missing or empty: its length is the number of states, and only stage 0 may have none");
        }
        if (stage.index() == horizon && stage.inputs() > 0) {
            throw stage.refuse("r", "the terminal stage cannot have inputs");
        }
        if (stage.index() == horizon && stage.fields().get("A") != null) {
            throw stage.refuse("A", "there are dynamics, but the dump has no stage after this one");
        }
    }

    private List<String> warnings(Dump dump) {
        List<String> warnings = new ArrayList<>();
        List<String> zeros = stages.stream()
                .flatMap(stage ->
                        stage
                                .absentBlocks(
                                        stage.index() == horizon
                                                ? 0
                                                : stages.get(stage.index() + 1).states())
                                .stream())
                .toList();
        if (!zeros.isEmpty()) {
            warnings.add("Missing from the dump, and taken as zero: " + Notes.list(zeros) + ".");
        }
        Notes.ignored(dump.names().stream()
                        .filter(name -> !Dump.FIELDS.contains(name))
                        .toList())
                .ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    private Problem problem() {
        StageSize.requireRoom(translations.stream().map(StageTranslation::size).toList(), Refusal::new);
        stages.subList(0, horizon).forEach(DumpStage::requireDynamics);
        List<StageDraft> drafts =
                translations.stream().map(StageTranslation::draft).toList();
        double constant =
                softenings.stream().mapToDouble(softening -> softening.constant).sum();
        try {
            return ProblemAssembler.assemble(drafts, initialState(), constant);
        } catch (InvalidProblemException invalid) {
            boolean ofCost = List.of("Q", "S", "R").contains(invalid.field());
            throw ofCost
                    ? stages.get(invalid.stage().orElseThrow()).refuse(invalid.field(), invalid.reason())
                    : new Refusal("numbers overflow when the slacks are restated: " + invalid.getMessage());
        }
    }

    /** Null unless every state is fixed; those that are then keep their equal bounds. */
    private double @Nullable [] initialState() {
        double[] x0 = new double[stages.get(0).states()];
        for (int i = 0; i < x0.length; i++) {
            Softening.Row bound = softenings.get(0).bounds.get(i);
            if (bound == null || !bound.isFixed()) {
                return null;
            }
            x0[i] = bound.lower().limit();
        }
        return x0;
    }

    private static List<String> notes(Problem problem, List<Integer> added) {
        List<String> notes = new ArrayList<>();
        notes.add("An acados QP of " + Notes.count(problem.horizon(), "stage") + ". The initial state is "
                + (problem.initialState().isPresent() ? "fixed." : "free or partly fixed."));
        int slacks = added.stream().mapToInt(Integer::intValue).sum();
        if (slacks > 0) {
            notes.add("Shared or free slacks are carried as " + Notes.count(slacks, "added input")
                    + ", which the solution leaves out.");
        }

        return List.copyOf(notes);
    }
}
