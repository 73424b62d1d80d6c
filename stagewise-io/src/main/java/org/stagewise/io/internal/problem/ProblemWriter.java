package org.stagewise.io.internal.problem;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stagewise.Problem;
import org.stagewise.io.internal.json.JsonWriter;
import org.stagewise.io.internal.json.Lists;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.model.Labels;
import org.stagewise.io.internal.model.Origin;

/** Writes our own problem file. A field that most stages share is written once, under {@code stage}. */
public final class ProblemWriter {
    private ProblemWriter() {}

    public static void write(Document document, Writer out) throws IOException {
        Problem problem = document.stated();
        int horizon = problem.horizon();
        List<Map<String, Object>> stages = Lists.computed(
                horizon + 1,
                j -> StageWriter.fields(
                        problem.stage(j),
                        document.reference(j),
                        document.labels().rowNames(j)));
        Map<String, Object> common = common(stages.subList(0, horizon));
        List<Map<String, Object>> own = Lists.computed(horizon, j -> differences(stages.get(j), common, Keys.STAGE));

        Map<String, Object> root = new LinkedHashMap<>();
        root.put("version", Keys.VERSION);
        root.put("horizon", horizon);
        putLabels(root, document);
        problem.initialState().ifPresent(x0 -> root.put("x0", JsonWriter.vector(x0)));
        if (!StageWriter.isZero(problem.constant())) {
            root.put("constant", problem.constant());
        }
        root.put("stage", common);
        if (!own.stream().allMatch(Map::isEmpty)) {
            root.put("stages", own);
        }
        Map<String, Object> terminal = differences(stages.get(horizon), common, Keys.INHERITED_BY_TERMINAL);
        if (!terminal.isEmpty()) {
            root.put("terminal", terminal);
        }
        JsonWriter.write(root, out);
    }

    /** A problem without names or references keeps to the basic keys, which every reader of the format knows. */
    private static void putLabels(Map<String, Object> root, Document document) {
        Labels labels = document.labels();
        Document plain = Document.of(document.problem(), Origin.NATIVE);
        if (labels.timeStep().isPresent()
                && (labels.hasWords() || !document.references().isEmpty())) {
            root.put("dt", labels.timeStep().getAsDouble());
            labels.timeUnit().ifPresent(unit -> root.put("timeUnit", unit));
            root.put("continuous", false);
        }
        if (!labels.stateNames().isEmpty()) {
            root.put("stateNames", padded(labels.stateNames(), "x", plain.mostUserStates()));
        }
        if (!labels.inputNames().isEmpty()) {
            root.put("inputNames", padded(labels.inputNames(), "u", plain.mostUserInputs()));
        }
    }

    /** In the written file, the states and inputs that a reader added are like any other, and so need names. */
    private static List<String> padded(List<String> given, String letter, int count) {
        List<String> names = new ArrayList<>(given);
        while (names.size() < count) {
            names.add(letter + "[" + names.size() + "]");
        }
        return names;
    }

    private static Map<String, Object> common(List<Map<String, Object>> stages) {
        Map<String, Vote> votes = new LinkedHashMap<>();
        Keys.STAGE.forEach(key -> votes.put(key, new Vote()));
        for (Map<String, Object> stage : stages) {
            votes.forEach((key, vote) -> vote.cast(stage.getOrDefault(key, JsonWriter.NULL)));
        }
        Map<String, Object> common = new LinkedHashMap<>();
        votes.forEach((key, vote) -> {
            if ((vote.support > 1 || stages.size() == 1) && !vote.leader.equals(JsonWriter.NULL)) {
                common.put(key, vote.leader);
            }
        });
        return common;
    }

    /** The fields that are not the common ones, and null for each that the stage would inherit but does not have. */
    private static Map<String, Object> differences(
            Map<String, Object> stage, Map<String, Object> common, List<String> inheritedKeys) {
        Map<String, Object> own = new LinkedHashMap<>();
        for (String key : Keys.STAGE) {
            Object value = stage.getOrDefault(key, JsonWriter.NULL);
            Object inherited = inheritedKeys.contains(key) ? common.get(key) : null;
            if (!value.equals(inherited == null ? JsonWriter.NULL : inherited)) {
                own.put(key, value);
            }
        }
        return own;
    }

    /** Boyer and Moore's majority vote, which needs one pass and holds one value. */
    private static final class Vote {
        private Object leader = JsonWriter.NULL;
        private int lead;
        private int support;

        void cast(Object value) {
            if (value.equals(leader)) {
                lead++;
                support++;
            } else if (lead > 0) {
                lead--;
            } else {
                leader = value;
                lead = 1;
                support = 1;
            }
        }
    }
}
