package org.stagewise.bench.qp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Some rows of a list, and their places in it. */
public record Selection(List<Row> rows, int[] places) {
    /** The rows that pass a test. */
    public static Selection of(List<Row> all, Predicate<Row> test) {
        int[] places = IntStream.range(0, all.size())
                .filter(i -> test.test(all.get(i)))
                .toArray();
        return new Selection(Arrays.stream(places).mapToObj(all::get).toList(), places);
    }

    /** The number of rows. */
    public int size() {
        return places.length;
    }

    /** The lower limits. */
    public double[] lower() {
        return rows.stream().mapToDouble(Row::lower).toArray();
    }

    /** The upper limits. */
    public double[] upper() {
        return rows.stream().mapToDouble(Row::upper).toArray();
    }

    /** Adds a multiple of one value for each row to that row's place in a vector over the whole list. */
    public void scatter(double factor, double[] values, double[] whole) {
        for (int i = 0; i < places.length; i++) {
            whole[places[i]] += factor * values[i];
        }
    }
}
