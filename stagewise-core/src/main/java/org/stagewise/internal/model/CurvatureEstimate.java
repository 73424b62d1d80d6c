package org.stagewise.internal.model;

import static org.stagewise.internal.model.Slots.raise;

import java.util.Arrays;

/**
 * Estimates what it costs to move each state, input and row: h such that a move d costs about h d^2. Every rule here
 * gives the same estimate in any units. There is one estimate for each of the {@link Slots}.
 *
 * <ol>
 *   <li>A variable starts with its own weight, or its linear cost over the width of its bounds.
 *   <li>It is at least as costly as the states that it drives.
 *   <li>A state is at least about as costly as the cheapest way of driving it.
 *   <li>A row is as cheap as the cheapest variable in it.
 * </ol>
 */
final class CurvatureEstimate {
    /** Small moves add up over the horizon, so a state may be this much cheaper than one step of its drivers. */
    private static final double ACCUMULATION = 1e-4;

    private static final int SWEEPS = 2;
    private static final int MAX_SWEEPS = 12;

    private final Program program;
    private final Layout layout;
    private final Slots slots;
    private final double[] estimate;
    private final double[] earlier;
    private final double[] drive;

    CurvatureEstimate(Program program) {
        this.program = program;
        layout = program.layout();
        slots = new Slots(program);
        estimate = new double[slots.count()];
        earlier = new double[slots.count()];
        drive = new double[slots.count()];
    }

    /** Says whether any estimate has changed. */
    boolean update() {
        System.arraycopy(estimate, 0, earlier, 0, earlier.length);
        estimateVariables();
        for (int slot = 0; slot < estimate.length; slot++) {
            estimate[slot] = Math.scalb(1.0, Math.getExponent(estimate[slot]) & -2);
        }
        return !Arrays.equals(estimate, earlier);
    }

    private void estimateVariables() {

        slots.survey();
        for (int slot = 0; slot < estimate.length; slot++) {
            estimate[slot] = slots.ownCurvature(slot);
        }
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            int unknown = unknownCount();
            if (sweep >= SWEEPS && unknown == 0) {
                return;
            }
            sweep(sweep < SWEEPS);
            if (unknown > 0 && unknownCount() == unknown) {
                seed();
            }
        }
        while (unknownCount() > 0) {
            seed();
        }
    }

    double curvature(Group group, int stage, int i) {
        if (group != Group.CONSTRAINTS) {
            return estimate[slots.first(group, stage) + i];
        }
        double cheapest = cheapestDriver(Part.CONSTRAINTS, stage, i, -1);
        return cheapest < Double.POSITIVE_INFINITY ? cheapest : curvatureOfEmptyRow(stage, i);
    }

    /** Rules 2 and 3. Later sweeps only fill in what is unknown, or estimates would grow around cycles of A. */
    private void sweep(boolean raiseKnown) {
        System.arraycopy(estimate, 0, drive, 0, drive.length);
        for (int j = program.stageCount() - 1; j >= 0; j--) {
            if (!repeats(Part.DYNAMICS, j)) {
                inheritFromNextStates(j, program.stage(j).a(), Group.STATES, raiseKnown);
                inheritFromNextStates(j, program.stage(j).b(), Group.INPUTS, raiseKnown);
            }
        }
        System.arraycopy(drive, 0, estimate, 0, drive.length);
        Arrays.fill(drive, Double.POSITIVE_INFINITY);
        for (int j = 0; j < program.stageCount(); j++) {
            for (int k = 0; !repeats(Part.DYNAMICS, j) && k < program.stage(j).nextStates(); k++) {
                int slot = slots.first(Group.STATES, j + 1) + k;
                drive[slot] = Math.min(drive[slot], cheapestDriver(Part.DYNAMICS, j, k, slot));
            }
        }
        inheritFromDrivers(raiseKnown);
    }

    private void inheritFromNextStates(int j, double[] matrix, Group group, boolean raiseKnown) {
        int columns = group.size(program.stage(j));
        int first = slots.first(group, j);
        for (int k = 0; k < program.stage(j).nextStates(); k++) {
            int next = slots.first(Group.STATES, j + 1) + k;
            for (int i = 0; i < columns; i++) {
                double inherited = square(matrix[k * columns + i]) * estimate[next];
                if (inherited > drive[first + i] && first + i != next && (raiseKnown || estimate[first + i] == 0)) {
                    drive[first + i] = inherited;
                }
            }
        }
    }

    /** A state that x0 or an offset moves further than its drivers can is only as costly as the largest data. */
    private void inheritFromDrivers(boolean raiseKnown) {
        double largestCost = 0;
        for (int slot = 0; slot < estimate.length; slot++) {
            if (estimate[slot] > 0) {
                largestCost = Math.max(
                        largestCost,
                        Math.max(
                                square(slots.given(slot)) * estimate[slot],
                                square(slots.slope(slot)) / estimate[slot]));
            }
        }
        for (int slot = 0; slot < estimate.length; slot++) {
            double driven = estimate[slot] == 0 ? drive[slot] : raiseKnown ? ACCUMULATION * drive[slot] : 0;
            if (slots.given(slot) > 0 && largestCost > 0) {
                driven = Math.min(driven, largestCost / square(slots.given(slot)));
            }
            raise(estimate, slot, drive[slot] < Double.POSITIVE_INFINITY ? driven : 0);
        }
    }

    /** The least cost of moving row k of F or G through one variable whose estimate is known. */
    private double cheapestDriver(Part part, int j, int k, int excludedSlot) {
        StageData stage = program.stage(j);
        double mobility = Math.max(
                mobility(part.onStates(stage), k, stage.states(), slots.first(Group.STATES, j), excludedSlot),
                mobility(part.onInputs(stage), k, stage.inputs(), slots.first(Group.INPUTS, j), excludedSlot));
        return 1 / mobility;
    }

    private double mobility(double[] matrix, int k, int columns, int first, int excludedSlot) {
        double largest = 0;
        for (int i = 0; i < columns; i++) {
            double entry = square(matrix[k * columns + i]);
            double known = estimate[first + i];
            if (entry > largest * known && known > 0 && first + i != excludedSlot) {
                largest = entry / known;
            }
        }
        return largest;
    }

    /** Nothing ties this variable to the cost, so its own data has to give it a unit. */
    private void seed() {
        int chosen = -1;
        double typicalCost = 0;
        for (int slot = 0; slot < estimate.length; slot++) {
            typicalCost = Math.max(typicalCost, estimate[slot] * square(slots.size(slot)));
            if (estimate[slot] == 0 && (chosen < 0 || (slots.size(chosen) == 0 && slots.size(slot) > 0))) {
                chosen = slot;
            }
        }
        double size = slots.size(chosen);
        double cost = typicalCost > 0 ? typicalCost : 1;
        if (size > 0) {
            raise(estimate, chosen, slots.slope(chosen) > 0 ? slots.slope(chosen) / size : cost / square(size));
        } else {
            raise(estimate, chosen, typicalCost > 0 ? square(slots.slope(chosen)) / cost : slots.slope(chosen));
        }
        estimate[chosen] = estimate[chosen] > 0 ? estimate[chosen] : 1;
    }

    /** An empty row has no natural unit. A bound that misses zero by round-off must not give it one. */
    private double curvatureOfEmptyRow(int stage, int i) {
        Limits limits = program.limits();
        int row = layout.row(stage, i);
        double miss = limits.lower().violation(row, 0) + limits.upper().violation(row, 0);
        return 1 / square(Math.max(1, miss));
    }

    private boolean repeats(Part part, int j) {
        return layout.batch(j) > 0 && program.matrices(part).followsPrevious(layout.batch(j));
    }

    private int unknownCount() {
        int count = 0;
        for (double value : estimate) {
            count += value == 0 ? 1 : 0;
        }
        return count;
    }

    private static double square(double value) {
        return value * value;
    }
}
