package org.stagewise.io.internal.json;

import java.util.BitSet;
import java.util.List;
import org.stagewise.io.internal.input.NumberText;
import org.stagewise.io.internal.input.Refusal;

/** A value of a JSON file that knows its place. Numbers and nulls, alone or in arrays, are {@link JsonNumbers}. */
public sealed interface JsonValue permits JsonObject, JsonNumbers, JsonValue.Items, JsonValue.Text {
    Place place();

    /** What kind of value this is, for a message. */
    String describe();

    /** Whether this is {@code null}, {@code []} or {@code [[]]}, which all stand for nothing. */
    default boolean isNothing() {
        return false;
    }

    default Refusal refuse(String reason) {
        return place().refuse(reason);
    }

    default Refusal refuseAsNot(String expected) {
        return refuse("expected " + expected + ", found " + describe());
    }

    default JsonObject asObject() {
        throw refuseAsNot("an object in { }");
    }

    default JsonNumbers asNumbers() {
        throw refuseAsNot("numbers");
    }

    /** The items of an array of objects or names. MATLAB writes one of a single item without its brackets. */
    default List<JsonValue> asList() {
        return List.of(this);
    }

    /** An array that starts with an object or a string. */
    record Items(Place place, List<JsonValue> values) implements JsonValue {
        @Override
        public JsonNumbers asNumbers() {
            return JsonNumbers.ofItems(place, values);
        }

        @Override
        public List<JsonValue> asList() {
            return values;
        }

        @Override
        public String describe() {
            return "an array that holds " + values.get(0).describe();
        }
    }

    /** A string or a bare word, such as {@code true} or {@code -Infinity}. */
    record Text(Place place, String value) implements JsonValue {
        @Override
        public JsonNumbers asNumbers() {
            double number = NumberText.parse(value).orElseThrow(() -> refuseAsNot("a number"));
            return new JsonNumbers(place, 0, 1, new double[] {number}, new BitSet(0));
        }

        @Override
        public String describe() {
            return "the text \"" + Refusal.excerpt(value) + "\"";
        }
    }
}
