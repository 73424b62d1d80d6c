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

    /** Whether entries above the diagonal stand for zeros. The first few do hold them, and products skip the rest. */
    boolean lowerTriangular;

    Matrix(int rows, int columns, int lanes, int rowMultiple, int columnMultiple) {
        this.lanes = lanes;
        this.rowMultiple = rowMultiple;
        this.columnMultiple = columnMultiple;
        reshape(rows, columns);
        data = Storage.allocate(Math.multiplyExact(stride, paddedColumns()));
    }

    /** A matrix in a given array, from this index on. */
    Matrix(int rows, int columns, int rowMultiple, int columnMultiple, double[] memory, int from) {
        lanes = 1;
        this.rowMultiple = rowMultiple;
        this.columnMultiple = columnMultiple;
        reshape(rows, columns);
        data = memory;
        offset = from;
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

    /** A view of the whole panels that hold so many of the first columns. */
    public Matrix leftPanels(int count) {
        Matrix view = corner(0, 0);
        view.columns = Storage.roundUp(count, columnMultiple);
        return view;
    }

    /** A view of a Cholesky factor's own bottom right corner. */
    public Matrix lowerTriangle(int first) {
        Matrix view = corner(first, first);
        view.lowerTriangular = true;
        return view;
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
        int length = stride * source.paddedColumns();
        System.arraycopy(source.data, source.offset, data, offset, length);
        Arrays.fill(data, offset + length, offset + stride * paddedColumns(), 0);
        return this;
    }

    /** Adds a column to a single matrix that has room for it, from {@link Storage#ORIGIN} on and with its padding. */
    public void appendColumn(double[] entries) {
        System.arraycopy(entries, Storage.ORIGIN, data, at(0, columns++), stride);
    }

    /** Adds a vector to a single matrix's diagonal. */
    public void addToDiagonal(double[] vector, int from) {
        for (int i = 0, entry = offset; i < rows; i++, entry += stride + 1) {
            data[entry] += vector[from + i];
        }
    }

    /** Multiplies a single matrix's diagonal. */
    public void scaleDiagonal(double factor) {
        for (int i = 0, entry = offset; i < rows; i++, entry += stride + 1) {
            data[entry] *= factor;
        }
    }

    /** Makes each matrix of this batch the identity. */
    public Matrix setToIdentity() {
        clear();
        for (int i = 0; i < rows; i++) {
            Arrays.fill(data, at(i, i), at(i, i) + lanes, 1);
        }
        return this;
    }

    /**
     * Makes this single matrix the lower triangle of another from its entry (first, first) on, with a factor's ones on
     * the padding.
     */
    public void setToLowerTriangle(Matrix other, int first) {
        clear();
        for (int k = 0; k < columns; k++) {
            System.arraycopy(other.data, other.at(first + k, first + k), data, at(k, k), rows - k);
        }
        for (int k = columns; k < paddedColumns(); k++) {
            data[at(k, k)] = 1;
        }
    }

    /** Makes this single matrix the symmetric one with the lower triangle of another. */
    public void setToSymmetric(Matrix other) {
        setToTranspose(other);
        for (int k = 0; k < columns; k++) {
            System.arraycopy(other.data, other.at(k, k), data, at(k, k), rows - k);
        }
    }

    /** Adds a single matrix of the same shape. Neither is a view. */
    public void add(Matrix other) {
        // One index for both arrays lets the compiler vectorise this loop.
        for (int i = Storage.ORIGIN, end = offset + stride * columns; i < end; i++) {
            data[i] += other.data[i];
        }
    }

    /** Makes each matrix of this batch the transpose of that in another. */
    public void setToTranspose(Matrix other) {
        clear();
        for (int lane = 0; lane < lanes; lane++) {
            for (int k = 0; k < columns; k++) {
                int from = other.at(k, 0) + lane;
                for (int i = 0, to = at(0, k) + lane; i < rows; i++, to += lanes, from += other.stride) {
                    data[to] = other.data[from];
                }
            }
        }
    }

    /** Whether another batch has the same shape and entries. Neither is a view. */
    public boolean isEqual(Matrix other) {
        return rows == other.rows && columns == other.columns && Arrays.equals(data, other.data);
    }

    /** Whether one matrix of this batch equals one of another that has the same shape. Neither is a view. */
    public boolean isEqual(int lane, Matrix other, int otherLane) {
        for (int i = offset; i < data.length; i += lanes) {
            if (data[i + lane] != other.data[i + otherLane]) {
                return false;
            }
        }
        return true;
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
}
