package org.stagewise.io.internal.json;

import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.input.Refusal;

/**
 * Where a value is in its file.
 *
 * @param parent the place of the object or array that holds the value; null for the whole file
 * @param key the value's key in an object; null in an array
 * @param index the value's index in an array
 */
public record Place(@Nullable Place parent, @Nullable String key, int index, int line) {
    static Place root(int line) {
        return new Place(null, null, 0, line);
    }

    Place child(String name, int childLine) {
        return new Place(this, name, 0, childLine);
    }

    Place child(int position, int childLine) {
        return new Place(this, null, position, childLine);
    }

    /** Such as {@code stages[3].Q}. */
    String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return key == null ? above + "[" + index + "]" : above + (above.isEmpty() ? "" : ".") + Refusal.excerpt(key);
    }

    Refusal refuse(String reason) {
        return new Refusal(line, path(), reason);
    }
}
