package org.stagewise.bench.sides;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Pointer;
import org.junit.jupiter.api.Test;

class NativeMemoryTest {
    @Test
    void structFieldsAreAlignedAsInC() {
        try (NativeMemory memory = new NativeMemory()) {
            Pointer struct = memory.struct(1, 2, 3, memory.of(new double[] {4}), 5.0);

            assertThat(struct.getIntArray(0, 3)).containsExactly(1, 2, 3);
            assertThat(struct.getPointer(16).getDouble(0)).isEqualTo(4);
            assertThat(struct.getDouble(24)).isEqualTo(5);
        }
    }
}
