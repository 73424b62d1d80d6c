package org.stagewise.io.internal.acados;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.json.JsonValue;

/**
 * The keys {@code <field>_<stage>} of a dump, sorted by stage.
 *
 * @param stages the fields of stages 0 to N, under their names without the stage
 * @param names every field that occurs, and every key of another form
 */
record Dump(List<JsonObject> stages, Set<String> names) {
    static final Set<String> FIELDS = Set.of(
            "A",
            "B",
            "b",
            "Q",
            "R",
            "S",
            "q",
            "r",
            "C",
            "D",
            "idxb",
            "idxe",
            "idxs",
            "idxs_rev",
            "Zl",
            "Zu",
            "zl",
            "zu",
            "lbu",
            "ubu",
            "lbx",
            "ubx",
            "lg",
            "ug",
            "lls",
            "lus",
            "lbu_mask",
            "ubu_mask",
            "lbx_mask",
            "ubx_mask",
            "lg_mask",
            "ug_mask",
            "lls_mask",
            "lus_mask");

    private static final Pattern KEY = Pattern.compile("(\\w+)_(\\d{1,9})");

    static boolean isField(String key) {
        Matcher parts = KEY.matcher(key);
        return parts.matches() && FIELDS.contains(parts.group(1));
    }

    static Dump of(JsonObject root) {
        Map<Integer, Map<String, JsonValue>> byStage = new TreeMap<>();
        Set<String> names = new LinkedHashSet<>();
        root.members().forEach((key, value) -> {
            String name = isField(key) ? key.substring(0, key.lastIndexOf('_')) : key;
            names.add(name);
            if (isField(key)) {
                int stage = Integer.parseInt(key.substring(name.length() + 1));
                if (byStage.computeIfAbsent(stage, unused -> new HashMap<>()).put(name, value) != null) {
                    throw value.refuse("repeated key: stage " + stage + " already has its " + name);
                }
            }
        });
        List<JsonObject> stages = new ArrayList<>();
        byStage.forEach((stage, fields) -> {
            if (stage != stages.size()) {
                throw new Refusal(
                        "the acados dump has keys of stage " + stage + ", but none of stage " + stages.size());
            }
            stages.add(new JsonObject(root.place(), fields));
        });
        if (stages.size() < 2) {
            throw new Refusal("the acados dump has stage 0 only, and the horizon must be at least 1");
        }
        return new Dump(stages, names);
    }
}
