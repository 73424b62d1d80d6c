package org.stagewise.io.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stagewise.InvalidProblemException;
import org.stagewise.Problem;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.json.JsonNumbers;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.json.JsonValue;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.model.Labels;
import org.stagewise.io.internal.model.ProblemAssembler;
import org.stagewise.io.internal.model.Reference;
import org.stagewise.io.internal.model.StageDraft;
import org.stagewise.io.internal.model.StageSize;

/** Reads our own problem file. */
public final class ProblemReader {
    private final JsonObject root;
    private final List<JsonObject> fields;

    private ProblemReader(JsonObject root) {
        this.root = root;
        this.fields = StageFields.of(root, horizon());
    }

    public static Document read(JsonObject root) {
        requireKnownVersion(root);
        return new ProblemReader(root.allowing(Keys.TOP_LEVEL)).document();
    }

    /** Comes before all else, since a later version may have keys that are unknown here. */
    private static void requireKnownVersion(JsonObject root) {
        JsonNumbers stated = root.numbers("version");
        int version = stated == null ? Keys.VERSION : stated.integer(1, Integer.MAX_VALUE);
        if (version > Keys.VERSION) {
            throw root.refuse(
                    "version",
                    "the file has version " + version + ", and this release reads version " + Keys.VERSION
                            + "; it needs a later Stagewise");
        }
    }

    private int horizon() {
        JsonNumbers stated = root.numbers("horizon");
        if (stated == null) {
            throw root.refuse("horizon", "missing: give the number of stages");
        }
        int horizon = stated.integer(1, Limits.HORIZON);
        MemoryBudget memory = MemoryBudget.forSolving();
        if (!memory.tryReserve(horizon * StageSize.SMALLEST.solverBytes())) {
            throw stated.refuse(memory.shortfall());
        }
        return horizon;
    }

    private Document document() {
        Sampling sampling = Sampling.of(root);
        List<StageSize> sizes = StageSizes.of(fields, root.numbers("x0"));
        StageSize.requireRoom(sizes, reason -> root.refuse("horizon", reason));

        List<StageDraft> drafts = new ArrayList<>();
        List<Reference> references = new ArrayList<>();
        List<List<String>> rowNames = new ArrayList<>();
        for (int j = 0; j < fields.size(); j++) {
            StageReader reader = new StageReader(fields.get(j), sizes.get(j));
            drafts.add(sampling.discretise(reader.draft(), fields.get(j)));
            references.add(reader.reference());
            rowNames.add(reader.rowNames());
        }
        JsonNumbers statedConstant = root.numbers("constant");
        double constant = statedConstant == null ? 0 : statedConstant.number();
        Problem stated = assemble(drafts, constant);

        boolean tracking = references.stream().anyMatch(Reference::isPresent);
        Problem problem = tracking ? withReferences(drafts, references, constant) : stated;
        Labels labels = new Labels(List.of(), List.of(), rowNames, sampling.timeStep(), sampling.timeUnit());
        Document document = new Document(problem, stated, tracking ? references : List.of(), labels, sampling::notes);
        return named("inputNames", named("stateNames", document::withStateNames)::withInputNames);
    }

    private Problem withReferences(List<StageDraft> drafts, List<Reference> references, double statedConstant) {
        double constant = statedConstant;
        for (int j = 0; j < drafts.size(); j++) {
            constant += references.get(j).foldInto(drafts.get(j));
            if (!Double.isFinite(constant)) {
                String key = references.get(j).state() == null ? "uRef" : "xRef";
                throw fields.get(j).refuse(key, "too large: the cost overflows at this reference");
            }
        }
        return assemble(drafts, constant);
    }

    private Problem assemble(List<StageDraft> drafts, double constant) {
        try {
            return ProblemAssembler.assemble(
                    drafts, initialState(drafts.get(0).size.states()), constant);
        } catch (InvalidProblemException invalid) {
            throw locate(invalid);
        }
    }

    private double @Nullable [] initialState(int states) {
        JsonNumbers x0 = root.numbers("x0");
        if (x0 == null) {
            boolean givenAsEmpty = root.members().get("x0") instanceof JsonNumbers empty && !empty.isBare();
            return states == 0 && givenAsEmpty ? new double[0] : null;
        }
        if (x0.count() != states) {
            throw x0.refuseAsNot(states + " entries, as A has " + states + " columns");
        }
        return x0.vector(states);
    }

    /** Follows the core's field, such as {@code inputBounds.soft.l1}, as far as the file has it. */
    private Refusal locate(InvalidProblemException invalid) {
        JsonValue at = invalid.stage().isPresent() ? fields.get(invalid.stage().getAsInt()) : root;
        for (String key : invalid.field().split("\\.", -1)) {
            if (at instanceof JsonObject object) {
                at = object.members().getOrDefault(key, at);
            }
        }
        return at.refuse(invalid.reason());
    }

    private Document named(String key, Function<List<String>, Document> naming) {
        try {
            return naming.apply(root.names(key));
        } catch (IllegalArgumentException wrongCount) {
            throw root.refuse(key, String.valueOf(wrongCount.getMessage()));
        }
    }
}
