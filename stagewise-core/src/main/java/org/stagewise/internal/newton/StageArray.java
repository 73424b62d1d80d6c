package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.Storage;

/**
 * Where the parts of an unrolled stage's array lie. P comes first, so that the stage before can find it. Then come
 * D^-1, the nonzero entries of the matrices, and L. Without padding, P is a packed triangle, and L holds only entries
 * that are not zero. With padding, the kernels on blocks can take both as matrices.
 */
final class StageArray {
    private final StageShape.Sizes sizes;
    private final int padding;
    private final int pivotStart;
    private final int factorStart;

    StageArray(StageShape shape) {
        sizes = shape.sizes();
        padding = shape.padding();
        int states = sizes.states();
        pivotStart = padding > 1 ? padded(states) * padded(states) : costToGo(states, 0, states);
        factorStart = entryStart() + shape.nonzeros().cardinality();
    }

    /** The index of an entry of P, in this stage or in another with so many states. */
    int costToGo(int row, int column, int states) {
        if (row < column) {
            return costToGo(column, row, states);
        }
        return padding > 1 ? column * padded(states) + row : row * (row + 1) / 2 + column;
    }

    int pivotStart() {
        return pivotStart;
    }

    int entryStart() {
        return pivotStart + sizes.eliminated();
    }

    int factorStart() {
        return factorStart;
    }

    /** The row of a variable in a padded L, whose states start on a whole vector. */
    int row(int variable) {
        return variable < sizes.inputs() ? variable : padded(sizes.inputs()) + variable - sizes.inputs();
    }

    /** The index of an entry of a padded L. */
    int factor(int variable, int input) {
        return factorStart + input * padded(row(sizes.variables())) + row(variable);
    }

    /** Where a padded L ends. */
    int factorEnd() {
        return factorStart + padded(sizes.inputs()) * padded(row(sizes.variables()));
    }

    private int padded(int count) {
        return Storage.roundUp(count, padding);
    }
}
