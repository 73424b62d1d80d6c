package org.stagewise.bench.kernels;

import java.util.List;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.linalg.MatrixKernels;

/** The two ways in which the solver fills a vector. */
public enum KernelFamily {
    BLOCK,
    COMPACT;

    /** The fastest kernels of this family. */
    public MatrixKernels kernels() {
        return this == BLOCK ? Kernels.fastest().block() : Kernels.fastest().compact();
    }

    /** The sizes that are measured: batches pay for small matrices only. */
    public List<Integer> sizes() {
        return this == BLOCK ? List.of(24, 60, 140) : List.of(12, 24, 60);
    }
}
