package org.stagewise.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.MatrixKernels;
import org.stagewise.internal.linalg.Storage;

/**
 * Where each number of the horizon lives. The horizon is cut into one piece for each of the {@link #lanes}, and a batch
 * holds one stage of every piece, interleaved; so a stage is followed by the same lane of the next batch. All such
 * batches are padded to the largest stage, and the last pieces with empty stages. With one lane, a batch is a stage.
 * There are three kinds of vector:
 *
 * <ul>
 *   <li><b>variables</b>: z, with the inputs before the states in each batch, so that the states' block of a stage's
 *       Cholesky factor can be used on its own;
 *   <li><b>rows</b>: Gz, which is z itself for the bounds, followed by the constraint rows;
 *   <li><b>equalities</b>: Mz, where block j defines x_j and is laid out like it. Block N + 1 is empty, and so is
 *       block 0 if the initial state is free.
 * </ul>
 */
public final class Layout {
    private final Arrangement arrangement;
    private final int lanes;
    private final int variableEnd;
    private final int rowEnd;
    private final int equalityEnd;
    private final int stageCount;
    private final int batchCount;
    private final int largestStates;
    private final int[] batches;
    private final int[] laneOfStage;
    private final int[] inputs;
    private final int[] states;
    private final int[] rows;
    private final int[] nextStates;
    private final int[] blockSizes;
    private final int[] stateStarts;
    final int[] variableStarts;
    final int[] rowStarts;
    final int[] blockStarts;

    Layout(List<StageData> stages, boolean fixedStart, Arrangement arrangement, MatrixKernels kernels) {
        this.arrangement = arrangement;
        int padding = arrangement == Arrangement.PADDED ? kernels.padding() : 1;
        lanes = kernels.lanes();
        stageCount = stages.size();
        batchCount = (stageCount + lanes - 1) / lanes;
        batches = table(stageCount, j -> j % batchCount);
        laneOfStage = table(stageCount, j -> j / batchCount);
        inputs = padded(largest(stages, stage -> Storage.roundUp(stage.inputs(), padding)));
        states = padded(largest(stages, StageData::states));
        largestStates = Arrays.stream(states).max().orElse(0);
        rows = largest(stages, StageData::rows);
        nextStates = lanes == 1 ? largest(stages, StageData::nextStates) : states;
        blockSizes = table(
                stageCount + 1,
                j -> j == stageCount || (j == 0 && !fixedStart)
                        ? 0
                        : stages.get(j).states());
        variableStarts = starts(Storage.ORIGIN, table(batchCount, this::size), padding, lanes);
        stateStarts = table(batchCount, batch -> variableStarts[batch] + inputs[batch] * lanes);
        variableEnd = end(variableStarts, kernels);
        rowStarts = starts(variableEnd, rows, padding, lanes);
        blockStarts = starts(Storage.ORIGIN, lanes == 1 ? blockSizes : states, padding, lanes);
        rowEnd = end(rowStarts, kernels);
        equalityEnd = end(blockStarts, kernels);
    }

    /** The length of a vector. A tight one ends with whole SIMD vectors that its last stage can reach into. */
    private int end(int[] starts, MatrixKernels kernels) {
        int entries = starts[batchCount] - starts[0];
        boolean hasTail = arrangement == Arrangement.TIGHT && entries > 0;
        return starts[0] + (hasTail ? Storage.roundUp(entries + kernels.padding() - 1, kernels.padding()) : entries);
    }

    /** Where each of these padded vectors starts, and where the last one ends. */
    private static int[] starts(int first, int[] sizes, int padding, int lanes) {
        int[] starts = new int[sizes.length + 1];
        starts[0] = first;
        for (int i = 0; i < sizes.length; i++) {
            starts[i + 1] = Math.addExact(starts[i], Storage.roundUp(sizes[i], padding) * lanes);
        }
        return starts;
    }

    /** How the stages lie in the vectors. */
    public Arrangement arrangement() {
        return arrangement;
    }

    /** The number of stages in a batch, and so the distance between the entries of one stage. */
    public int lanes() {
        return lanes;
    }

    /** N + 1. */
    public int stageCount() {
        return stageCount;
    }

    /** The number of batches, and so the length of a piece. */
    public int batchCount() {
        return batchCount;
    }

    /** The batch that holds a stage. */
    public int batch(int stage) {
        return batches[stage];
    }

    /** A stage's lane in its batch. */
    public int lane(int stage) {
        return laneOfStage[stage];
    }

    /** A batch's inputs, padding included: the place of its first state. */
    public int inputs(int batch) {
        return inputs[batch];
    }

    /** A batch's states. */
    public int states(int batch) {
        return states[batch];
    }

    /** A batch's inputs and states. */
    public int size(int batch) {
        return inputs[batch] + states[batch];
    }

    /** A batch's constraint rows. */
    public int rows(int batch) {
        return rows[batch];
    }

    /** The states that a batch's dynamics give. */
    public int nextStates(int batch) {
        return nextStates[batch];
    }

    /** The most inputs and states of a batch, which no count of states exceeds. */
    public int largestSize() {
        int largest = 0;
        for (int batch = 0; batch < batchCount(); batch++) {
            largest = Math.max(largest, size(batch));
        }
        return largest;
    }

    /** The most states of a stage. */
    public int largestStates() {
        return largestStates;
    }

    /** The most constraint rows of a stage. */
    public int largestRows() {
        return Arrays.stream(rows).max().orElse(0);
    }

    /** Where a batch's variables start; one past the last batch, where they end. */
    public int variableStart(int batch) {
        return variableStarts[batch];
    }

    /** The length of a vector of variables, and so where the constraint rows start in a vector of rows. */
    public int variableEnd() {
        return variableEnd;
    }

    int rowEnd() {
        return rowEnd;
    }

    int equalityEnd() {
        return equalityEnd;
    }

    /** The column of a stage's matrices that belongs to its first state or input. */
    public int column(Group group, int stage) {
        return group == Group.STATES ? inputs[batches[stage]] : 0;
    }

    /** Where a batch's constraint rows start; one past the last batch, where they end. */
    public int rowStart(int batch) {
        return rowStarts[batch];
    }

    /** The index of a stage's i-th variable, counting the padded inputs and then the states; so of its i-th input. */
    public int variable(int stage, int i) {
        return variableStarts[batch(stage)] + i * lanes + lane(stage);
    }

    /** The index of a state. */
    public int state(int stage, int i) {
        return stateStarts[batches[stage]] + i * lanes + laneOfStage[stage];
    }

    /** The index of a constraint row. */
    public int row(int stage, int i) {
        return rowStarts[batch(stage)] + i * lanes + lane(stage);
    }

    /** The index of the equality that defines a state. */
    public int equality(int stage, int i) {
        return blockStarts[batches[stage]] + i * lanes + laneOfStage[stage];
    }

    /** Where a batch's states start. */
    public int stateStart(int batch) {
        return stateStarts[batch];
    }

    /** Where its equalities start; one past the last batch, where they end. */
    public int blockStart(int batch) {
        return blockStarts[batch];
    }

    /** How many entries they take, padding included. */
    public int blockLength(int batch) {
        return blockStarts[batch + 1] - blockStarts[batch];
    }

    /** The number of equalities in a block. */
    public int blockSize(int j) {
        return blockSizes[j];
    }

    /** A zero vector of variables. */
    public double[] newVariables() {
        return new double[variableEnd];
    }

    /** A zero vector of rows. */
    public double[] newRows() {
        return new double[rowEnd];
    }

    /** A zero vector of equalities. */
    public double[] newEqualities() {
        return new double[equalityEnd];
    }

    /** Lanes run in lockstep, so all their batches have one size. */
    private int[] padded(int[] sizes) {
        int largest = Arrays.stream(sizes).max().orElse(0);
        return lanes == 1 ? sizes : table(sizes.length, batch -> largest);
    }

    private static int[] table(int length, IntUnaryOperator entry) {
        return IntStream.range(0, length).map(entry).toArray();
    }

    private int[] largest(List<StageData> stages, ToIntFunction<StageData> size) {
        int[] largest = new int[batchCount()];
        for (int j = 0; j < stageCount; j++) {
            largest[batch(j)] = Math.max(largest[batch(j)], size.applyAsInt(stages.get(j)));
        }
        return largest;
    }
}
