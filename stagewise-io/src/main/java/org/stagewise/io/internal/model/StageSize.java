package org.stagewise.io.internal.model;

import java.util.List;
import java.util.function.Function;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/** The sizes of a stage, which a reader works out and checks before it allocates any matrix. */
public record StageSize(int states, int inputs, int rows, int nextStates) {
    /** The least that any stage takes. */
    public static final StageSize SMALLEST = new StageSize(1, 0, 0, 1);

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

    /** Roughly what a solver takes for the stage: ten padded square blocks, four of rows, and vectors. */
    public double solverBytes() {
        double size = (double) Math.max(states, nextStates) + inputs;
        double padded = size + Math.min(16, size + 4);
        return Double.BYTES * (10 * padded * padded + 4 * (rows + 8.0) * padded + 600);
    }
}
