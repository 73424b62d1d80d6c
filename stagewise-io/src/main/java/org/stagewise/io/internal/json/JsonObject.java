package org.stagewise.io.internal.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.input.Refusal;

/** An object, with its keys in the file's order. */
public record JsonObject(Place place, Map<String, JsonValue> members) implements JsonValue {
    @Override
    public String describe() {
        return "an object";
    }

    @Override
    public JsonObject asObject() {
        return this;
    }

    /** The value of a key, or null if the key is absent or its value stands for nothing. */
    public @Nullable JsonValue get(String key) {
        JsonValue value = members.get(key);
        return value == null || value.isNothing() ? null : value;
    }

    /** As {@link #get}, for numbers. */
    public @Nullable JsonNumbers numbers(String key) {
        JsonValue value = get(key);
        return value == null ? null : value.asNumbers();
    }

    /** A key's {@link JsonNumbers#matrix}; nothing is zeros. */
    public double[] matrix(String key, int rows, int columns) {
        JsonNumbers numbers = numbers(key);
        return numbers == null ? new double[rows * columns] : numbers.matrix(rows, columns);
    }

    /** A key's {@link JsonNumbers#vector(int)}; nothing is zeros. */
    public double[] vector(String key, int size) {
        JsonNumbers numbers = numbers(key);
        return numbers == null ? new double[size] : numbers.vector(size);
    }

    /** A key's {@link JsonNumbers#vector(int, double)}; nothing is the stand-in throughout. */
    public double[] vector(String key, int size, double forNull) {
        JsonNumbers numbers = numbers(key);
        return numbers == null
                ? DoubleStream.generate(() -> forNull).limit(size).toArray()
                : numbers.vector(size, forNull);
    }

    /** As {@link #get}, for names; nothing is no names. */
    public List<String> names(String key) {
        JsonValue value = get(key);
        List<String> names = new ArrayList<>();
        for (JsonValue item : value == null ? List.<JsonValue>of() : value.asList()) {
            if (!(item instanceof JsonValue.Text name)) {
                throw item.refuseAsNot("names in quotes");
            }
            names.add(name.value());
        }
        return List.copyOf(names);
    }

    /** As {@link #get}, for an object; nothing is an object without keys. */
    public JsonObject object(String key) {
        JsonValue value = get(key);
        return value == null ? new JsonObject(placeOf(key), Map.of()) : value.asObject();
    }

    /** This object, with those of the keys that it lacks taken from another. They keep their places. */
    public JsonObject inheriting(JsonObject defaults, Collection<String> keys) {
        Map<String, JsonValue> merged = new HashMap<>(defaults.members);
        merged.keySet().retainAll(keys);
        merged.putAll(members);
        return new JsonObject(place, merged);
    }

    /** A refusal at a key, which need not be present. */
    public Refusal refuse(String key, String reason) {
        return placeOf(key).refuse(reason);
    }

    /** This object, if it has no key but those given. */
    public JsonObject allowing(List<String> keys) {
        for (String key : members.keySet()) {
            if (!keys.contains(key)) {
                throw refuse(key, "unknown key; " + NearestKey.suggest(key, keys));
            }
        }
        return this;
    }

    private Place placeOf(String key) {
        JsonValue value = members.get(key);
        return value == null ? place.child(key, place.line()) : value.place();
    }
}
