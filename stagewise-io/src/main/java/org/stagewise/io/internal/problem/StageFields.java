package org.stagewise.io.internal.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.json.JsonValue;

/** Works out which of a file's fields apply to each stage, from {@code stage}, {@code stages} and {@code terminal}. */
final class StageFields {
    private StageFields() {}

    /** The fields of stages 0 to N. */
    static List<JsonObject> of(JsonObject root, int horizon) {
        JsonObject common = root.object("stage").allowing(Keys.STAGE);
        List<JsonObject> fields = new ArrayList<>(horizon + 1);
        JsonValue stages = root.get("stages");
        if (stages == null) {
            fields.addAll(Collections.nCopies(horizon, over(new JsonObject(common.place(), Map.of()), common)));
        } else {
            for (JsonValue own : stages.asList()) {
                fields.add(over(own.asObject().allowing(Keys.STAGE), common));
            }
            if (fields.size() != horizon) {
                throw stages.refuse("expected " + horizon + " objects, as the horizon says, found " + fields.size());
            }
        }
        JsonObject terminal = root.object("terminal").allowing(Keys.TERMINAL);
        if (terminal.object("constraints").get("D") != null) {
            throw terminal.object("constraints").refuse("D", "the terminal stage has no input");
        }
        fields.add(terminal.inheriting(common, Keys.INHERITED_BY_TERMINAL));
        return fields;
    }

    private static JsonObject over(JsonObject own, JsonObject common) {
        JsonObject all = own.inheriting(common, Keys.STAGE);
        return all.get("B") != null ? all : own.inheriting(common, Keys.INHERITED_WITHOUT_INPUTS);
    }
}
