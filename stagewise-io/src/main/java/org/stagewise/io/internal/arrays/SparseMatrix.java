package org.stagewise.io.internal.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/** The nonzeros of a matrix, added row after row or column after column. */
public final class SparseMatrix {
    /** An entry while its arrays grow, and again in {@link #toRows}. */
    private static final int BYTES_PER_ENTRY = 40;

    /** What is later kept for each row or column, averaged over the arrays that have it. */
    private static final int BYTES_PER_LINE = 64;

    private final String name;
    private final int rows;
    private final int columns;
    private final MemoryBudget memory;
    private int[] rowOf = {};
    private int[] columnOf = {};
    private double[] values = {};
    private int count;
    private boolean singlePrecision;

    public SparseMatrix(String name, long rows, long columns, MemoryBudget memory) {
        if (rows < 0 || columns < 0 || Math.max(rows, columns) > Limits.DIMENSION) {
            throw new Refusal(
                    name,
                    "too large: it is " + rows + " x " + columns + ", and the limit is " + Limits.DIMENSION
                            + " each way");
        }
        memory.reserve(name, (double) BYTES_PER_LINE * (double) (rows + columns));
        this.name = name;
        this.rows = (int) rows;
        this.columns = (int) columns;
        this.memory = memory;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public String shape() {
        return rows + " x " + columns;
    }

    /** Whether the entries were rounded to 32 bits when they were saved. */
    public boolean isSinglePrecision() {
        return singlePrecision;
    }

    void storedAs(NumberType type) {
        singlePrecision |= type == NumberType.FLOAT32;
    }

    public boolean isScalar() {
        return isVector(1);
    }

    public boolean isVector(int size) {
        return Math.min(rows, columns) == 1 && Math.max(rows, columns) == size;
    }

    /** Reads all entries, zeros included. */
    void readDense(BinaryInput input, NumberType type, boolean columnMajor) throws IOException {
        storedAs(type);
        int lines = columnMajor ? columns : rows;
        int length = columnMajor ? rows : columns;
        for (int line = 0; line < lines; line++) {
            for (int i = 0; i < length; i++) {
                add(columnMajor ? i : line, columnMajor ? line : i, input.number(type));
            }
        }
    }

    public void add(int row, int column, double value) {
        if (value == 0) {
            return;
        }
        memory.reserve(name, BYTES_PER_ENTRY);
        if (count == values.length) {
            int capacity = count + count / 2 + 16;
            rowOf = Arrays.copyOf(rowOf, capacity);
            columnOf = Arrays.copyOf(columnOf, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rowOf[count] = row;
        columnOf[count] = column;
        values[count++] = value;
    }

    /** The entries of a matrix of one row or one column. */
    public double[] toVector() {
        double[] vector = new double[Math.max(rows, columns)];
        for (int at = 0; at < count; at++) {
            vector[rowOf[at] + columnOf[at]] += values[at];
        }
        return vector;
    }

    /** The rows, whose entries must be finite. */
    public List<SparseVector> toRows() {
        int[] lengths = new int[rows];
        for (int at = 0; at < count; at++) {
            lengths[rowOf[at]]++;
        }
        List<SparseVector> result = Arrays.stream(lengths)
                .mapToObj(length -> new SparseVector(new int[length], new double[length]))
                .toList();
        for (int at = count - 1; at >= 0; at--) {
            SparseVector row = result.get(rowOf[at]);
            int slot = --lengths[rowOf[at]];
            row.indices()[slot] = columnOf[at];
            row.values()[slot] = values[at];
            if (!Double.isFinite(values[at])) {
                throw refuse(at, "is " + values[at]);
            }
            if (slot + 1 < row.count() && row.indices()[slot + 1] == columnOf[at]) {
                throw refuse(at, "is stored twice; call sum_duplicates() on the matrix before saving it");
            }
        }
        return result;
    }

    private Refusal refuse(int at, String fault) {
        return new Refusal(name, "entry [" + rowOf[at] + "][" + columnOf[at] + "] " + fault);
    }
}
