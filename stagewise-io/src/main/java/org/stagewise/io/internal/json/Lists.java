package org.stagewise.io.internal.json;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Views that let a large document be written without being held in memory. */
public final class Lists {
    private Lists() {}

    /** A list whose items are computed each time that they are asked for. */
    public static <T> List<T> computed(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
