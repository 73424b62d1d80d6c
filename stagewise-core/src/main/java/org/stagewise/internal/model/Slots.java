package org.stagewise.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What the data says about each state and input over the whole horizon. Stages with equally many states share one slot
 * for each, and likewise for the inputs, so that equal stages get equal units.
 */
final class Slots {
    /** Bounds this large are often written for no bound at all, so they say nothing about a variable's size. */
    private static final double SUSPECT_BOUND = 1e6;

    /**
     * A huge weight at one stage acts as an equality there, and must not hide the other stages' cost: it counts as at
     * most so many times the smallest weight, but never as less than so small a part of itself.
     */
    private static final double WIDEST_SPREAD = 1e4;

    private static final double SMALLEST_PART = 1e-8;

    private final Program program;
    private final Layout layout;
    private final int[] stateSlots;
    private final int[] inputSlots;
    private final double[] weight;
    private final double[] inverseOfLeastWeight;
    private final double[] slope;
    private final double[] width;
    private final double[] extent;
    private final double[] given;

    Slots(Program program) {
        this.program = program;
        layout = program.layout();
        stateSlots = new int[program.stageCount()];
        inputSlots = new int[program.stageCount()];
        int count = assign(Group.INPUTS, inputSlots, assign(Group.STATES, stateSlots, 0));
        weight = new double[count];
        inverseOfLeastWeight = new double[count];
        slope = new double[count];
        width = new double[count];
        extent = new double[count];
        given = new double[count];
    }

    /** Raises an entry to a finite value. */
    static void raise(double[] values, int slot, double value) {
        if (value > values[slot] && value < Double.POSITIVE_INFINITY) {
            values[slot] = value;
        }
    }

    int count() {
        return weight.length;
    }

    /** The slot of a stage's first state or input. */
    int first(Group group, int stage) {
        return group == Group.STATES ? stateSlots[stage] : inputSlots[stage];
    }

    /** The variable's weight, or its linear cost over the width of its bounds. */
    double ownCurvature(int slot) {
        double typical = Math.min(
                weight[slot], Math.max(WIDEST_SPREAD / inverseOfLeastWeight[slot], SMALLEST_PART * weight[slot]));
        return Math.min(Double.MAX_VALUE, Math.max(typical, width[slot] > 0 ? slope[slot] / width[slot] : 0));
    }

    /** The largest linear cost. */
    double slope(int slot) {
        return slope[slot];
    }

    /** The largest entry of x0 or of an offset. */
    double given(int slot) {
        return given[slot];
    }

    /** How large those or the bounds make the variable. */
    double size(int slot) {
        return Math.max(given[slot], extent[slot]);
    }

    /** Reads the program as it is now. */
    void survey() {
        Arrays.fill(weight, 0);
        Arrays.fill(inverseOfLeastWeight, 0);
        Arrays.fill(slope, 0);
        Arrays.fill(width, 0);
        Arrays.fill(extent, 0);
        Arrays.fill(given, 0);
        for (int j = 0; j < program.stageCount(); j++) {
            survey(Group.STATES, j);
            survey(Group.INPUTS, j);
            for (int i = 0; i < layout.blockSize(j); i++) {
                raise(given, stateSlots[j] + i, Math.abs(program.rightHandSide()[layout.block(j) + i]));
            }
        }
        boolean onlyPenalties = StageData.isZero(weight, 0, count()) && StageData.isZero(slope, 0, count());
        for (int j = 0; onlyPenalties && j < program.stageCount(); j++) {
            surveyPenalties(Group.STATES, j, program.stage(j).c());
            surveyPenalties(Group.INPUTS, j, program.stage(j).d());
        }
    }

    private void survey(Group group, int j) {
        double[] lowers = program.limits().lower().bound();
        double[] uppers = program.limits().upper().bound();
        int row = group.index(layout, j, 0);
        int end = first(group, j) + group.size(program.stage(j));
        for (int slot = first(group, j); slot < end; slot++, row += layout.lanes()) {
            raise(weight, slot, program.costDiagonal()[row]);
            raise(inverseOfLeastWeight, slot, 1 / program.costDiagonal()[row]);
            raise(slope, slot, Math.abs(program.linearCost()[row]));
            raise(width, slot, uppers[row] - lowers[row] < SUSPECT_BOUND ? uppers[row] - lowers[row] : 0);
            raise(extent, slot, Math.abs(lowers[row]) < SUSPECT_BOUND ? Math.abs(lowers[row]) : 0);
            raise(extent, slot, Math.abs(uppers[row]) < SUSPECT_BOUND ? Math.abs(uppers[row]) : 0);
        }
    }

    /** Where soft limits are the whole cost, as in zone control, their weights stand in for it. */
    private void surveyPenalties(Group group, int j, double[] rows) {
        int size = group.size(program.stage(j));
        for (int i = 0; i < size; i++) {
            addPenalties(first(group, j) + i, group.index(layout, j, i), 1);
            for (int k = 0; k < program.stage(j).rows(); k++) {
                addPenalties(first(group, j) + i, layout.row(j, k), Math.abs(rows[k * size + i]));
            }
        }
    }

    private void addPenalties(int slot, int row, double entry) {
        Limits limits = program.limits();
        raise(
                weight,
                slot,
                entry
                        * entry
                        * Math.max(limits.lower().l2()[row], limits.upper().l2()[row]));
        raise(slope, slot, entry * limits.lower().l1()[row]);
        raise(slope, slot, entry * limits.upper().l1()[row]);
    }

    private int assign(Group group, int[] slots, int first) {
        Map<Integer, Integer> bySize = new HashMap<>();
        int next = first;
        for (int j = 0; j < slots.length; j++) {
            int size = group.size(program.stage(j));
            Integer taken = bySize.putIfAbsent(size, next);
            slots[j] = taken == null ? next : taken;
            next += taken == null ? size : 0;
        }
        return next;
    }
}
