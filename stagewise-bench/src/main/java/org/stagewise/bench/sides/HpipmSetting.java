package org.stagewise.bench.sides;

import java.util.List;

/**
 * A way to run HPIPM.
 *
 * @param blockSize the stages that partial condensing merges into one; 1 for no condensing
 */
record HpipmSetting(Tuning tuning, int blockSize) {
    static final List<Integer> BLOCK_SIZES = List.of(1, 2, 4, 8, 16);

    /** One of HPIPM's modes, with its own first barrier parameter or a larger one. */
    enum Tuning {
        SPEED_LARGE_MU0("speed, large mu0", 1),
        SPEED("speed", 1),
        BALANCE("balance", 2);

        private final String label;
        private final int mode;

        Tuning(String label, int mode) {
            this.label = label;
            this.mode = mode;
        }

        /** The value of HPIPM's {@code enum hpipm_mode}. */
        int mode() {
            return mode;
        }
    }

    String name() {
        return tuning.label + ", " + blockSize;
    }
}
