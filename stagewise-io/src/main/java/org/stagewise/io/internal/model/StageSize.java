package org.stagewise.io.internal.model;

import java.util.List;
import java.util.function.Function;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/** The sizes of a stage, which a reader works out and checks before it allocates any matrix. */
public record StageSize(int states, int inputs, int rows, int nextStates) {
    /** The least that any stage takes. */
    public static final StageSize SMALLEST = new StageSize(1, 0, 0, 1);

    private static final int WIDEST_VECTOR = 8;

    /** Refuses stages that a solver could not hold in this heap. */
    public static void requireRoom(List<StageSize> stages, Function<String, Refusal> refusal) {
        double bytes = 0;
        for (StageSize stage : stages) {
            bytes += stage.solverBytes();
        }
        MemoryBudget memory = MemoryBudget.forSolving();
        if (!memory.tryReserve(bytes)) {
            throw refusal.apply("a horizon of " + (stages.size() - 1) + " with "
                    + Notes.range(stages.stream().mapToInt(StageSize::states), "state") + ", "
                    + Notes.range(stages.stream().mapToInt(StageSize::inputs), "input") + " and "
                    + Notes.range(stages.stream().mapToInt(StageSize::rows), "row") + " is " + memory.shortfall());
        }
    }

    /**
     * Roughly the most that a solver takes for the stage: eight square blocks, two of rows, a hundred vectors, and the
     * objects that hold them.
     */
    public double solverBytes() {
        double largest = Math.max(states, nextStates);
        boolean unpadded = largest + inputs <= WIDEST_VECTOR && rows <= 4 * WIDEST_VECTOR;
        double size = unpadded ? largest + inputs : padded(largest) + padded(inputs);
        return Double.BYTES * (8 * size * size + 2 * (rows + 4.0) * size + 100 * (size + rows) + 300);
    }

    private static double padded(double size) {
        return WIDEST_VECTOR * Math.ceil(size / WIDEST_VECTOR);
    }
}
