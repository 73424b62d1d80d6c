package org.stagewise.io;

import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A solution file as a strict JSON parser sees it: each value under its JSON pointer, such as {@code /x/3/0}. */
record SolutionText(Map<String, Object> values) {
    static SolutionText parse(String text) {
        Map<String, Object> values = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(
                            parser.streamReadContext().pathAsPointer().toString(),
                            token.isNumeric() ? parser.getDoubleValue() : parser.getString());
                }
            }
        }
        return new SolutionText(values);
    }

    double number(String pointer) {
        return (Double) values.get(pointer);
    }

    /** All numbers in an array, however deep. */
    double[] numbers(String pointer) {
        return values.keySet().stream()
                .filter(key -> key.startsWith(pointer + "/"))
                .mapToDouble(this::number)
                .toArray();
    }
}
