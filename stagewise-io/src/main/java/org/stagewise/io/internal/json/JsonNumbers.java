package org.stagewise.io.internal.json;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A number, an array of numbers or an array of rows, any of whose entries may be null. It is read in the shape that the
 * caller expects, since MATLAB drops the brackets of a dimension of one and numpy adds them.
 */
public final class JsonNumbers implements JsonValue {
    private final Place place;
    private final int rank;
    private final int rows;
    private final double[] entries;
    private final BitSet nulls;

    JsonNumbers(Place place, int rank, int rows, double[] entries, BitSet nulls) {
        this.place = place;
        this.rank = rank;
        this.rows = rows;
        this.entries = entries;
        this.nulls = nulls;
    }

    /** An array that starts with a number spelt as text. */
    static JsonNumbers ofItems(Place place, List<JsonValue> items) {
        double[] entries = new double[items.size()];
        BitSet nulls = new BitSet();
        for (int i = 0; i < entries.length; i++) {
            JsonNumbers item = items.get(i).asNumbers();
            if (!item.isBare()) {
                throw item.refuseAsNot("a number");
            }
            entries[i] = item.entries[0];
            nulls.set(i, item.isNothing());
        }
        return new JsonNumbers(place, 1, entries.length, entries, nulls);
    }

    @Override
    public Place place() {
        return place;
    }

    @Override
    public String describe() {
        return switch (rank) {
            case 0 -> isNothing() ? "null" : "the number " + entries[0];
            case 1 -> "a flat array of " + entries.length;
            default -> rows + " x " + columns();
        };
    }

    @Override
    public boolean isNothing() {
        return entries.length == 0 || (rank == 0 && nulls.get(0));
    }

    @Override
    public JsonNumbers asNumbers() {
        return this;
    }

    /** Whether this is an array of rows, whose shape needs no context. */
    public boolean hasRows() {
        return rank == 2;
    }

    public boolean isBare() {
        return rank == 0;
    }

    /** Whether the entries stand in one row or one column. */
    public boolean isVector() {
        return rank < 2 || rows == 1 || columns() == 1;
    }

    /** The length of the outermost array. */
    public int rows() {
        return rows;
    }

    public int columns() {
        return rows == 0 ? 0 : entries.length / rows;
    }

    public int count() {
        return entries.length;
    }

    /** One finite number. */
    public double number() {
        if (entries.length != 1) {
            throw refuseAsNot("one number");
        }
        return finite()[0];
    }

    /** One whole number within a range. */
    public int integer(int least, int most) {
        double value = number();
        if (value != Math.rint(value) || value < least || value > most) {
            throw refuse("expected a whole number from " + least + " to " + most + ", found "
                    + (value == (double) (long) value ? Long.toString((long) value) : Double.toString(value)));
        }
        return (int) value;
    }

    /** Finite entries; a bare number stands for all of them. */
    public double[] vector(int size) {
        requireVector(size);
        return spread(finite(), size);
    }

    /** Entries of any value, with a stand-in for null; a bare number stands for all of them. */
    public double[] vector(int size, double forNull) {
        requireVector(size);
        double[] values = entries.clone();
        for (int i = nulls.nextSetBit(0); i >= 0; i = nulls.nextSetBit(i + 1)) {
            values[i] = forNull;
        }
        return spread(values, size);
    }

    /** Finite entries, row after row. Only a matrix of one row or one column may come flat. */
    public double[] matrix(int expectedRows, int expectedColumns) {
        boolean fits = entries.length == (long) expectedRows * expectedColumns
                && (hasRows() ? rows == expectedRows : expectedRows == 1 || expectedColumns == 1);
        if (!fits) {
            boolean transposed = hasRows() && rows == expectedColumns && columns() == expectedRows;
            throw refuse("expected " + expectedRows + " x " + expectedColumns + " as an array of rows, found "
                    + describe() + (transposed ? "; is it transposed?" : ""));
        }
        return finite();
    }

    private void requireVector(int size) {
        if (rank > 0 && (entries.length != size || !isVector())) {
            throw refuseAsNot(size == 1 ? "1 entry" : size + " entries");
        }
    }

    private double[] spread(double[] values, int size) {
        if (rank > 0) {
            return values;
        }
        double[] all = new double[size];
        Arrays.fill(all, values[0]);
        return all;
    }

    private double[] finite() {
        for (int i = 0; i < entries.length; i++) {
            if (nulls.get(i)) {
                throw refuse(entry(i) + "is null, which MATLAB writes for NaN and Inf; a finite number is needed");
            }
            if (!Double.isFinite(entries[i])) {
                throw refuse(entry(i) + "is " + entries[i] + "; a finite number is needed");
            }
        }
        return entries;
    }

    private String entry(int at) {
        return switch (rank) {
            case 0 -> "";
            case 1 -> "entry [" + at + "] ";
            default -> "entry [" + at / columns() + "][" + at % columns() + "] ";
        };
    }
}
