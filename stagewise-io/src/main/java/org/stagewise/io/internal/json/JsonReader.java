package org.stagewise.io.internal.json;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.NumberText;
import org.stagewise.io.internal.input.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads a JSON file into {@link JsonValue}s. The numbers of an array go straight into one {@code double[]}. */
public final class JsonReader {
    /** A value with its place, its key and its entry in a map. */
    private static final int BYTES_PER_VALUE = 240;

    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNameLength(Limits.TOKEN_LENGTH)
                    .maxStringLength(Limits.TOKEN_LENGTH)
                    .maxNumberLength(Limits.TOKEN_LENGTH)
                    .build())
            .build();

    private final JsonParser parser;
    private final MemoryBudget memory = MemoryBudget.forReading();
    private double[] entries = new double[64];
    private BitSet nulls = new BitSet(0);
    private int count;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    /** The one value that the text holds. */
    public static JsonValue read(Reader text) throws IOException {
        try (JsonParser parser = LENIENT.createParser(ObjectReadContext.empty(), new BareWords(text))) {
            try {
                return new JsonReader(parser).document();
            } catch (JacksonIOException failure) {
                throw failure.getCause();
            } catch (JacksonException failure) {
                throw SyntaxErrors.explain(parser, failure);
            }
        }
    }

    private JsonValue document() {
        if (parser.nextToken() == null) {
            throw new Refusal("the file is empty");
        }
        JsonValue document = value(Place.root(line()));
        if (!(document instanceof JsonValue.Text) && parser.nextToken() != null) {
            throw new Refusal(line(), "", "there is more after the end of the first JSON value");
        }
        return document;
    }

    private JsonValue value(Place place) {
        reserve(place, BYTES_PER_VALUE);
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            return object(place);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            return array(place);
        }
        if (parser.hasToken(JsonToken.VALUE_STRING)) {
            return text(place);
        }
        addEntry(place);
        return collected(place, 0, 1);
    }

    private JsonObject object(Place place) {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Place member = place.child(key, line());
            JsonValue earlier = members.get(key);
            if (earlier != null) {
                throw member.refuse(
                        "repeated key; it is also on line " + earlier.place().line());
            }
            reserve(member, 2L * key.length());
            parser.nextToken();
            members.put(key, value(member));
        }
        return new JsonObject(place, members);
    }

    private JsonValue array(Place place) {
        parser.nextToken();
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            return rows(place);
        }
        if (parser.hasToken(JsonToken.START_OBJECT) || parser.hasToken(JsonToken.VALUE_STRING)) {
            return items(place);
        }
        addEntriesToEnd(place);
        return collected(place, 1, count);
    }

    private JsonValue items(Place place) {
        List<JsonValue> values = new ArrayList<>();
        do {
            values.add(value(place.child(values.size(), line())));
        } while (parser.nextToken() != JsonToken.END_ARRAY);
        return new JsonValue.Items(place, values);
    }

    private JsonValue text(Place place) {
        reserve(place, 2L * parser.getStringLength());
        return new JsonValue.Text(place, parser.getString());
    }

    private JsonNumbers rows(Place place) {
        int rows = 0;
        int columns = 0;
        do {
            Place row = place.child(rows, line());
            if (!parser.hasToken(JsonToken.START_ARRAY)) {
                throw row.refuse("expected a row in [ ], like those before it");
            }
            int start = count;
            parser.nextToken();
            addEntriesToEnd(row);
            if (rows++ > 0 && count - start != columns) {
                throw row.refuse("this row has " + (count - start) + " entries, but the first has " + columns);
            }
            columns = count - start;
        } while (parser.nextToken() != JsonToken.END_ARRAY);
        return collected(place, 2, rows);
    }

    private void addEntriesToEnd(Place place) {
        while (!parser.hasToken(JsonToken.END_ARRAY)) {
            addEntry(place);
            parser.nextToken();
        }
    }

    private void addEntry(Place place) {
        reserve(place, Double.BYTES);
        if (count == entries.length) {
            reserve(place, (long) Double.BYTES * (count / 2));
            entries = Arrays.copyOf(entries, count + count / 2);
        }
        if (parser.hasToken(JsonToken.VALUE_NULL)) {
            nulls.set(count);
        } else {
            entries[count] = number(place);
        }
        count++;
    }

    /** Parses the text itself, because the parser's integers lose the sign of -0. */
    private double number(Place place) {
        if (parser.currentToken().isNumeric()) {
            return Double.parseDouble(parser.getString());
        }
        OptionalDouble spelt = NumberText.parse(parser.getString());
        if (spelt.isEmpty()) {
            String found = parser.currentToken().isStructStart()
                    ? "a further level of brackets"
                    : "\"" + Refusal.excerpt(parser.getString()) + "\"";
            throw new Refusal(line(), place.path(), "expected a number, found " + found);
        }
        return spelt.getAsDouble();
    }

    private JsonNumbers collected(Place place, int rank, int rows) {
        JsonNumbers numbers = new JsonNumbers(place, rank, rows, Arrays.copyOf(entries, count), nulls);
        nulls = new BitSet(0);
        count = 0;
        return numbers;
    }

    private void reserve(Place place, long bytes) {
        if (!memory.tryReserve((double) bytes)) {
            throw place.refuse(memory.shortfall());
        }
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
