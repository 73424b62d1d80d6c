package org.stagewise.internal.linalg;

import java.util.Arrays;

/**
 * A column-major matrix, or a batch of them interleaved so that entry (i, k) of all of them is one vector. Rows and
 * columns are padded with zeros to what the kernels that made it need, so that those have no edge cases.
 */
public final class Matrix {
    final double[] data;
    final int lanes;
    private final int rowMultiple;
    private final int columnMultiple;
    int offset = Storage.ORIGIN;
    int rows;
    int columns;

    /** The distance between columns. */
    int stride;

    /** Whether entries below the diagonal are known to be zero, which products then skip. */
    boolean upperTriangular;

    Matrix(int rows, int columns, int lanes, int rowMultiple, int columnMultiple) {
        this.lanes = lanes;
        this.rowMultiple = rowMultiple;
        this.columnMultiple = columnMultiple;
        reshape(rows, columns);
        data = Storage.allocate(Math.multiplyExact(stride, paddedColumns()));
    }

    private Matrix(Matrix parent) {
        data = parent.data;
        lanes = parent.lanes;
        rowMultiple = parent.rowMultiple;
        columnMultiple = parent.columnMultiple;
    }

    /** The number of rows, without padding. */
    public int rows() {
        return rows;
    }

    /** The number of columns, without padding. */
    public int columns() {
        return columns;
    }

    /** One entry of one matrix of the batch. */
    public double get(int row, int column, int lane) {
        return data[at(row, column) + lane];
    }

    /** Sets one entry of one matrix of the batch. */
    public void set(int row, int column, int lane, double value) {
        data[at(row, column) + lane] = value;
    }

    /** Gives the matrix another shape within the memory that it was made with. Its entries are then undefined. */
    public Matrix reshape(int newRows, int newColumns) {
        rows = newRows;
        columns = newColumns;
        stride = paddedRows() * lanes;
        upperTriangular = false;
        return this;
    }

    /** A view of the bottom right corner from (row, column) on, both multiples of the padding. */
    public Matrix corner(int row, int column) {
        return new Matrix(this).moveTo(this, row, column);
    }

    /** Makes this view another {@link #corner} of the matrix that it came from, which may have a new shape. */
    public Matrix moveTo(Matrix parent, int row, int column) {
        offset = parent.at(row, column);
        stride = parent.stride;
        rows = parent.rows - row;
        columns = parent.columns - column;
        return this;
    }

    /** Sets every entry to zero. Not for views that leave out rows. */
    public Matrix clear() {
        Arrays.fill(data, offset, offset + stride * paddedColumns(), 0);
        return this;
    }

    /** Takes the shape and the entries of a matrix in the same layout that is not a view. */
    public Matrix copyFrom(Matrix source) {
        reshape(source.rows, source.columns);
        System.arraycopy(source.data, source.offset, data, offset, stride * paddedColumns());
        return this;
    }

    /** Adds a column to a single matrix that has room for it, from {@link Storage#ORIGIN} on and with its padding. */
    public void appendColumn(double[] entries) {
        System.arraycopy(entries, Storage.ORIGIN, data, at(0, columns++), stride);
    }

    /** Adds a vector in this matrix's layout to the diagonal. */
    public void addToDiagonal(double[] vector, int from) {
        for (int i = 0; i < rows; i++) {
            int entry = at(i, i);
            for (int lane = 0; lane < lanes; lane++) {
                data[entry + lane] += vector[from + i * lanes + lane];
            }
        }
    }

    /** Multiplies the diagonal of a single matrix. */
    public void scaleDiagonal(double factor) {
        for (int i = 0; i < rows; i++) {
            data[at(i, i)] *= factor;
        }
    }

    /** Makes this single matrix the top left corner of one matrix of a batch. */
    public void setToLane(Matrix batch, int lane) {
        if (isLaidOutLike(batch)) {
            copyFrom(batch);
        } else {
            clear().addLane(batch, lane);
        }
    }

    /** Adds the top left corner of one matrix of a batch to this single matrix. */
    public void addLane(Matrix batch, int lane) {
        if (isLaidOutLike(batch)) {
            addEntries(batch.data, data, offset + stride * columns);
            return;
        }
        for (int k = 0; k < columns; k++) {
            addStrided(batch.data, batch.at(0, k) + lane, batch.lanes, at(0, k));
        }
    }

    /** As {@link #addLane}, with the transpose of that matrix. */
    public void addLaneTransposed(Matrix batch, int lane) {
        for (int k = 0; k < columns; k++) {
            addStrided(batch.data, batch.at(k, 0) + lane, batch.stride, at(0, k));
        }
    }

    /** Makes this single matrix the transpose of a diagonal block of a lower triangle, from (first, first) on. */
    public void setToTransposedTriangle(Matrix lower, int first) {
        upperTriangular = true;
        for (int k = 0; k < columns; k++) {
            for (int i = 0, from = lower.at(first + k, first), to = at(0, k); i <= k; i++, from += lower.stride) {
                data[to + i] = lower.data[from];
            }
        }
    }

    int at(int row, int column) {
        return offset + column * stride + row * lanes;
    }

    int paddedRows() {
        return Storage.roundUp(rows, rowMultiple);
    }

    int paddedColumns() {
        return Storage.roundUp(columns, columnMultiple);
    }

    private boolean isLaidOutLike(Matrix other) {
        return other.lanes == 1 && other.stride == stride && other.columns == columns && other.rows == rows;
    }

    /** One index for both arrays lets the compiler vectorise this loop. */
    private static void addEntries(double[] source, double[] target, int end) {
        for (int i = Storage.ORIGIN; i < end; i++) {
            target[i] += source[i];
        }
    }

    private void addStrided(double[] source, int from, int step, int to) {
        for (int i = 0; i < rows; i++) {
            data[to + i] += source[from + i * step];
        }
    }
}
