package org.stagewise.io.internal.arrays;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/** The arrays of a file by name. One that could not be read is refused only if it is asked for. */
public final class NamedArrays {
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, SparseMatrix> arrays = new HashMap<>();
    private final Map<String, String> faults = new HashMap<>();

    private final String prefix;

    /** The prefix is empty for a file's own variables, and such as {@code qp.} for the fields of a struct. */
    NamedArrays(String prefix) {
        this.prefix = prefix;
    }

    /** A name as the user would write it. */
    public String qualified(String name) {
        return prefix + name;
    }

    /** An array, or null if it is absent, has no entries or is not numbers. */
    public @Nullable SparseMatrix getIfNumbers(String name) {
        return faults.containsKey(name) ? null : get(name);
    }

    /** Whether an array is absent or has no entries. */
    public boolean isEmpty(String name) {
        return !faults.containsKey(name) && get(name) == null;
    }

    /** Records that the file has this name, whether or not its array is read. */
    void declare(String name, MemoryBudget memory) {
        memory.reserve("", 128 + 2.0 * name.length());
        if (!names.add(name)) {
            throw new Refusal(Refusal.excerpt(name), "is in the file twice");
        }
    }

    void put(String name, SparseMatrix array) {
        arrays.put(name, array);
    }

    void putUnreadable(String name, String fault) {
        faults.put(name, fault);
    }

    /** All names, in the file's order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** An array, or null if it is absent or has no entries. */
    public @Nullable SparseMatrix get(String name) {
        String fault = faults.get(name);
        if (fault != null) {
            throw new Refusal(Refusal.excerpt(qualified(name)), fault);
        }
        SparseMatrix array = arrays.get(name);
        return array == null || array.rows() == 0 || array.columns() == 0 ? null : array;
    }
}
