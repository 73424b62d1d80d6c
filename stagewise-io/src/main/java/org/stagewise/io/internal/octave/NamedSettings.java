package org.stagewise.io.internal.octave;

import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.stagewise.Method;
import org.stagewise.Settings;
import org.stagewise.Structure;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.json.JsonReader;
import org.stagewise.io.internal.json.JsonValue;

/** Reads settings from a JSON object whose keys are the names of their accessors. */
final class NamedSettings {
    private static final List<String> NAMES = List.of(
            "absoluteTolerance",
            "relativeTolerance",
            "maxIterations",
            "timeLimit",
            "threads",
            "simd",
            "structure",
            "method",
            "factorUpdates");

    private NamedSettings() {}

    static Settings parse(String json) throws IOException {
        try {
            Settings settings = Settings.defaults();
            for (Map.Entry<String, JsonValue> given : JsonReader.read(new StringReader(json))
                    .asObject()
                    .allowing(NAMES)
                    .members()
                    .entrySet()) {
                settings = with(settings, given.getKey(), given.getValue());
            }
            return settings;
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.keyAndReason(), refusal);
        }
    }

    private static Settings with(Settings settings, String name, JsonValue value) {
        return switch (name) {
            case "absoluteTolerance" ->
                settings.withAbsoluteTolerance(value.asNumbers().number());
            case "relativeTolerance" ->
                settings.withRelativeTolerance(value.asNumbers().number());
            case "maxIterations" -> settings.withMaxIterations(value.asNumbers().integer(0, Integer.MAX_VALUE));
            case "timeLimit" ->
                settings.withTimeLimit(
                        Duration.ofNanos(Math.round(1e9 * value.asNumbers().number())));
            case "threads" -> settings.withThreads(value.asNumbers().integer(1, Integer.MAX_VALUE));
            case "simd" -> settings.withSimd(choice(value, true, false));
            case "structure" -> settings.withStructure(choice(value, Structure.values()));
            case "method" -> settings.withMethod(choice(value, Method.values()));
            case "factorUpdates" -> settings.withFactorUpdates(choice(value, true, false));
            default -> throw new AssertionError(name);
        };
    }

    @SafeVarargs
    private static <T> T choice(JsonValue value, T... options) {
        StringJoiner words = new StringJoiner(" or ");
        for (T option : options) {
            String word = String.valueOf(option).toLowerCase(Locale.ROOT);
            if (value instanceof JsonValue.Text text && text.value().equals(word)) {
                return option;
            }
            words.add(word);
        }
        throw value.refuseAsNot(words.toString());
    }
}
