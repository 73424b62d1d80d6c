package org.stagewise.bench.qp;

import java.util.List;

/** A sparse matrix whose column k holds the entries from {@code starts[k]} to {@code starts[k + 1]}. */
public record CompressedColumns(int rowCount, int columnCount, int[] starts, int[] rows, double[] entries) {
    /** The matrix with these rows. */
    public static CompressedColumns of(List<Row> rows, int columnCount) {
        int[] starts = new int[columnCount + 1];
        for (Row row : rows) {
            for (int column : row.columns()) {
                starts[column + 1]++;
            }
        }
        for (int k = 0; k < columnCount; k++) {
            starts[k + 1] += starts[k];
        }
        int[] next = starts.clone();
        int[] rowIndices = new int[starts[columnCount]];
        double[] entries = new double[rowIndices.length];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (int k = 0; k < row.columns().length; k++) {
                int place = next[row.columns()[k]]++;
                rowIndices[place] = i;
                entries[place] = row.entries()[k];
            }
        }
        return new CompressedColumns(rows.size(), columnCount, starts, rowIndices, entries);
    }
}
