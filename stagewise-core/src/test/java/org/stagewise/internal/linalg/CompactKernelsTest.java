package org.stagewise.internal.linalg;

class CompactKernelsTest extends MatrixKernelsContract {
    @Override
    MatrixKernels kernels() {
        return new CompactKernels();
    }
}
