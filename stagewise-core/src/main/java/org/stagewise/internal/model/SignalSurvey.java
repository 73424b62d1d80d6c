package org.stagewise.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What the data says about each signal: a state or an input, taken over the whole horizon. Stages with equally many
 * states share their signals, and likewise for the inputs, so that equal stages get equal units.
 *
 * <p>Neither the size of x0 nor that of an offset is surveyed. They depend on the origin, and in a loop that has
 * settled they are only round-off.
 */
final class SignalSurvey {
    /** A wide bound may stand for none at some stages: a width counts as at most this times their geometric mean. */
    private static final double WIDEST_OVER_TYPICAL = 16;

    /**
     * A huge weight at one stage acts as an equality there, and must not hide the other stages' cost: it counts as at
     * most so many times the smallest weight, but never as less than the inverse square of that times itself.
     */
    private static final double WIDEST_SPREAD = 1e4;

    private final Program program;
    private final Layout layout;
    private final Limits limits;
    private final int[] firstStates;
    private final int[] firstInputs;
    private final double[] weight;
    private final double[] inverseOfLeastWeight;
    private final double[] slope;
    private final double[] width;
    private final double[] widest;
    private final int[] widthCount;
    private final int[] sumOfExponents;

    SignalSurvey(Program program) {
        this.program = program;
        layout = program.layout();
        limits = program.limits();
        firstStates = new int[program.stageCount()];
        firstInputs = new int[program.stageCount()];
        int count = number(Group.INPUTS, firstInputs, number(Group.STATES, firstStates, 0));
        weight = new double[count];
        inverseOfLeastWeight = new double[count];
        slope = new double[count];
        width = new double[count];
        widest = new double[count];
        widthCount = new int[count];
        sumOfExponents = new int[count];
    }

    /** Raises an entry to a finite value. */
    static void raise(double[] values, int signal, double value) {
        if (value > values[signal] && value < Double.POSITIVE_INFINITY) {
            values[signal] = value;
        }
    }

    int count() {
        return weight.length;
    }

    /** The signal of a stage's first state or input. */
    int first(Group group, int stage) {
        return group == Group.STATES ? firstStates[stage] : firstInputs[stage];
    }

    /** The typical quadratic weight. */
    double weight(int signal) {
        double largest = weight[signal];
        return Math.min(
                largest,
                Math.max(WIDEST_SPREAD / inverseOfLeastWeight[signal], largest / (WIDEST_SPREAD * WIDEST_SPREAD)));
    }

    /** The steepest slope of the cost. */
    double slope(int signal) {
        return slope[signal];
    }

    /** The largest distance between its bounds, or zero if it has none that can be believed. */
    double width(int signal) {
        int typicalExponent = sumOfExponents[signal] / Math.max(1, widthCount[signal]);
        return Math.min(width[signal], Math.scalb(WIDEST_OVER_TYPICAL, typicalExponent));
    }

    /** The largest finite distance between its bounds, however suspect, or zero. */
    double widest(int signal) {
        return widest[signal];
    }

    /** Reads the program as it is now, and the gradient of its cost at a point of rest. */
    void update(double[] gradient) {
        Arrays.fill(weight, 0);
        Arrays.fill(inverseOfLeastWeight, 0);
        Arrays.fill(slope, 0);
        Arrays.fill(width, 0);
        Arrays.fill(widest, 0);
        Arrays.fill(widthCount, 0);
        Arrays.fill(sumOfExponents, 0);
        for (int j = 0; j < program.stageCount(); j++) {
            survey(Group.STATES, j);
            survey(Group.INPUTS, j);
        }
        for (int j = 0; j < program.stageCount(); j++) {
            surveySlopes(Group.STATES, j, gradient);
            surveySlopes(Group.INPUTS, j, gradient);
        }
        for (int j = 0; limits.softCount() > 0 && j < program.stageCount(); j++) {
            surveyPenalties(Group.STATES, j, 0);
            surveyPenalties(Group.INPUTS, j, 0);
        }
        boolean onlyPenalties = StageData.isZero(weight, 0, count()) && StageData.isZero(slope, 0, count());
        for (int j = 0; onlyPenalties && j < program.stageCount(); j++) {
            surveyPenalties(Group.STATES, j, Double.POSITIVE_INFINITY);
            surveyPenalties(Group.INPUTS, j, Double.POSITIVE_INFINITY);
        }
    }

    private void survey(Group group, int j) {
        int row = group.index(layout, j, 0);
        int end = first(group, j) + group.size(program.stage(j));
        for (int signal = first(group, j); signal < end; signal++, row += layout.lanes()) {
            raise(weight, signal, program.costDiagonal()[row]);
            raise(inverseOfLeastWeight, signal, 1 / program.costDiagonal()[row]);
            double room = limits.width(row);
            raise(widest, signal, room);
            if (room > 0 && room < Limits.PLACEHOLDER / 2) {
                raise(width, signal, room);
                widthCount[signal]++;
                sumOfExponents[signal] += Math.getExponent(room);
            }
        }
    }

    /** The slope that a huge weight causes is discounted as that weight is. */
    private void surveySlopes(Group group, int j, double[] gradient) {
        int row = group.index(layout, j, 0);
        int end = first(group, j) + group.size(program.stage(j));
        for (int signal = first(group, j); signal < end; signal++, row += layout.lanes()) {
            double own = program.costDiagonal()[row];
            boolean huge = own * inverseOfLeastWeight[signal] > WIDEST_SPREAD;
            raise(slope, signal, Math.abs(gradient[row]) * (huge ? weight(signal) / own : 1));
        }
    }

    /** Where soft limits are the whole cost, as in zone control, their weights stand in for it. */
    private void surveyPenalties(Group group, int j, double widest) {
        PackedMatrices rows = program.matrices(Part.CONSTRAINTS);
        int size = group.size(program.stage(j));
        for (int i = 0; i < size; i++) {
            addPenalties(first(group, j) + i, group.index(layout, j, i), 1, widest);
            for (int k = 0; k < program.stage(j).rows(); k++) {
                addPenalties(first(group, j) + i, layout.row(j, k), Math.abs(rows.entry(j, k, group, i)), widest);
            }
        }
    }

    private void addPenalties(int signal, int row, double entry, double widest) {
        if (limits.width(row) > widest) {
            return;
        }
        raise(
                weight,
                signal,
                entry
                        * entry
                        * Math.max(limits.lower().l2()[row], limits.upper().l2()[row]));
        raise(slope, signal, entry * limits.lower().l1()[row]);
        raise(slope, signal, entry * limits.upper().l1()[row]);
    }

    private int number(Group group, int[] firsts, int first) {
        Map<Integer, Integer> bySize = new HashMap<>();
        int next = first;
        for (int j = 0; j < firsts.length; j++) {
            int size = group.size(program.stage(j));
            Integer taken = bySize.putIfAbsent(size, next);
            firsts[j] = taken == null ? next : taken;
            next += taken == null ? size : 0;
        }
        return next;
    }
}
