package org.stagewise.bench.qp;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Collects the entries of one row, from left to right, that a sparsity keeps. */
final class RowBuilder {
    private final Sparsity sparsity;
    private final IntStream.Builder columns = IntStream.builder();
    private final DoubleStream.Builder entries = DoubleStream.builder();

    RowBuilder(Sparsity sparsity) {
        this.sparsity = sparsity;
    }

    RowBuilder add(int column, double entry) {
        if (sparsity.keeps(entry)) {
            columns.add(column);
            entries.add(entry);
        }
        return this;
    }

    RowBuilder addAll(int firstColumn, double factor, double[] values) {
        for (int k = 0; k < values.length; k++) {
            add(firstColumn + k, factor * values[k]);
        }
        return this;
    }

    Row within(double lower, double upper) {
        return new Row(columns.build().toArray(), entries.build().toArray(), lower, upper);
    }

    Row unlimited() {
        return within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
