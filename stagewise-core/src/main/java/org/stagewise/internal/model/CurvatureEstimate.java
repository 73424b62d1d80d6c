package org.stagewise.internal.model;

import static org.stagewise.internal.model.SignalSurvey.raise;

import java.util.Arrays;

/**
 * Estimates what it costs to move each state, input and row: h such that a move d costs about h d^2. Every rule here
 * gives the same estimate in any units and from any origin. There is one for each signal of the {@link SignalSurvey}.
 *
 * <ol>
 *   <li>A variable starts with its own weight, or with the slope of its cost over its range, and is not far cheaper
 *   over its range than the others. <li>It is at least as costly as the states that it drives. <li>A state is at least
 *   about as costly as the cheapest way of driving it. <li>A row is as cheap as the cheapest variable in it, if
 *   its bounds let it move that far.
 * </ol>
 */
final class CurvatureEstimate {
    /** Small moves add up over the horizon, so a state may be this much cheaper than one step of its drivers. */
    private static final double ACCUMULATION = 1e-4;

    /** No variable costs less over its range than this part of the costliest, so that dust sets no unit. */
    private static final double LEAST_SHARE = 1e-4;

    /** But one within its own bounds is raised to at most so many times the cheapest that has a weight. */
    private static final double WIDEST_STAKES = 100;

    /** More would let the estimates grow around cycles of A, so further sweeps only fill in what is unknown. */
    private static final int SWEEPS = 2;

    private final Program program;
    private final Gains gains;
    private final SignalSurvey signals;
    private final double[] estimate;
    private final double[] earlier;
    private final double[] drive;
    private final Ranges ranges;

    /** The least that each constraint row should cost, for the width of its bounds. */
    private final double[] rowFloors;

    private double stake;

    CurvatureEstimate(Program program) {
        this.program = program;
        gains = new Gains(program);
        signals = new SignalSurvey(program);
        ranges = new Ranges(program, signals);

        estimate = new double[signals.count()];
        earlier = new double[signals.count()];
        drive = new double[signals.count()];
        rowFloors =
                new double[program.layout().newRows().length - program.layout().variableEnd()];
    }

    /** Takes the gradient of the cost at a point of rest, and says whether any estimate has changed. */
    boolean update(double[] gradient) {
        System.arraycopy(estimate, 0, earlier, 0, earlier.length);
        signals.update(gradient);
        ranges.update();
        gains.update();
        startFromOwnCosts();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            sweep(Double.POSITIVE_INFINITY);
        }
        for (int unknown = countZeros(estimate); unknown > 0; unknown = countZeros(estimate)) {
            sweep(0);
            if (countZeros(estimate) == unknown) {
                seed();
            }
        }
        for (int signal = 0; signal < estimate.length; signal++) {
            estimate[signal] = powerOfFour(estimate[signal]);
        }
        return updateRowFloors() || !Arrays.equals(estimate, earlier);
    }

    /** The most that moving any variable over its range costs, or zero if none has a range. */
    double stake() {
        return stake;
    }

    double curvature(Group group, int stage, int i) {
        if (group != Group.CONSTRAINTS) {
            return estimate[signals.first(group, stage) + i];
        }
        return curvatureOfRow(stage, i);
    }

    /** Rule 1. */
    private void startFromOwnCosts() {
        stake = 0;
        double leastStake = Double.POSITIVE_INFINITY;
        for (int signal = 0; signal < estimate.length; signal++) {
            estimate[signal] = signals.weight(signal);
            raise(estimate, signal, signals.slope(signal) / ranges.of(signal));
            stake = Math.max(stake, costOverRange(signal));
            if (signals.weight(signal) > 0 && ranges.of(signal) > 0) {
                leastStake = Math.min(leastStake, costOverRange(signal));
            }
        }
        for (int signal = 0; signal < estimate.length; signal++) {
            // Bounds that are never meant to be reached inflate the stake, so a variable's own bounds trust it less.
            double believed = ranges.isLimitedByInputs(signal) ? stake : WIDEST_STAKES * leastStake;
            raise(estimate, signal, Math.min(believed, LEAST_SHARE * stake) / square(ranges.of(signal)));
        }
    }

    private double costOverRange(int signal) {
        return estimate[signal] * square(ranges.of(signal));
    }

    /** Rules 2 and 3, for the estimates that are at most this large. */
    private void sweep(double largestToRaise) {
        System.arraycopy(estimate, 0, drive, 0, drive.length);
        for (int t = 0; t < gains.tables.size(); t++) {
            inheritFromNextStates(gains.tables.get(t), largestToRaise);
        }
        System.arraycopy(drive, 0, estimate, 0, drive.length);

        Arrays.fill(drive, Double.POSITIVE_INFINITY);
        for (int t = 0; t < gains.tables.size(); t++) {
            findCheapestDrivers(gains.tables.get(t));
        }
        for (int signal = 0; signal < estimate.length; signal++) {
            if (estimate[signal] == 0 || largestToRaise > 0) {
                raise(estimate, signal, (estimate[signal] == 0 ? 1 : ACCUMULATION) * drive[signal]);
            }
        }
    }

    private void inheritFromNextStates(Gains.Table table, double largestToRaise) {
        for (int k = 0; k < table.squares().length; k++) {
            int next = signals.first(Group.STATES, table.stage() + 1) + k;
            for (int i = 0; i < table.squares()[k].length; i++) {
                int driver = signalOfVariable(table.stage(), i);
                if (driver != next && estimate[driver] <= largestToRaise) {
                    raise(drive, driver, table.squares()[k][i] * estimate[next]);
                }
            }
        }
    }

    /** Finds the least cost of moving each next state through one other variable whose estimate is known. */
    private void findCheapestDrivers(Gains.Table table) {
        for (int k = 0; k < table.squares().length; k++) {
            int next = signals.first(Group.STATES, table.stage() + 1) + k;
            for (int i = 0; i < table.squares()[k].length; i++) {
                int driver = signalOfVariable(table.stage(), i);
                if (driver != next && estimate[driver] > 0 && estimate[driver] < drive[next] * table.squares()[k][i]) {
                    drive[next] = estimate[driver] / table.squares()[k][i];
                }
            }
        }
    }

    private int signalOfVariable(int j, int i) {
        int inputs = program.stage(j).inputs();
        return i < inputs ? signals.first(Group.INPUTS, j) + i : signals.first(Group.STATES, j) + i - inputs;
    }

    /** Says whether any has changed. */
    private boolean updateRowFloors() {
        boolean changed = false;
        for (int i = 0; i < rowFloors.length; i++) {
            double width = program.limits().width(program.layout().variableEnd() + i);
            double floor = width > 0 ? powerOfFour(LEAST_SHARE * stake / square(width)) : 0;
            changed |= floor != rowFloors[i];
            rowFloors[i] = floor;
        }
        return changed;
    }

    /** Rule 4. An unstable plant has states so cheap that they would sweep the row far beyond its bounds. */
    private double curvatureOfRow(int j, int row) {
        PackedMatrices rows = program.matrices(Part.CONSTRAINTS);
        int inputs = program.stage(j).inputs();
        double cheapest = Double.POSITIVE_INFINITY;
        double costliest = 0;
        for (int i = 0; i < inputs + program.stage(j).states(); i++) {
            double entry =
                    i < inputs ? rows.entry(j, row, Group.INPUTS, i) : rows.entry(j, row, Group.STATES, i - inputs);
            if (square(entry) > 0) {
                double cost = estimate[signalOfVariable(j, i)] / square(entry);
                cheapest = Math.min(cheapest, cost);
                costliest = Math.max(costliest, cost);
            }
        }
        double least = Math.min(
                costliest,
                rowFloors[program.layout().row(j, row) - program.layout().variableEnd()]);
        return cheapest < Double.POSITIVE_INFINITY ? Math.max(cheapest, least) : 1;
    }

    /**
     * Nothing ties the remaining variables to the cost. Those with a range cost over it what the costliest does.
     * Failing those, they go by their slopes. One of them gets a unit in any case, and is no cheaper than the costliest
     * over its bounds, however suspect they are.
     */
    private void seed() {
        double typicalCost = 0;
        int chosen = -1;
        for (int signal = 0; signal < estimate.length; signal++) {
            typicalCost = Math.max(typicalCost, costOverRange(signal));
            if (estimate[signal] == 0 && (chosen < 0 || clues(signal) > clues(chosen))) {
                chosen = signal;
            }
        }
        double cost = typicalCost > 0 ? typicalCost : 1;
        int unknown = countZeros(estimate);
        for (int signal = 0; signal < estimate.length; signal++) {
            if (estimate[signal] == 0) {
                raise(estimate, signal, cost / square(ranges.of(signal)));
            }
        }
        if (countZeros(estimate) == unknown) {
            double slope = signals.slope(chosen);
            raise(estimate, chosen, typicalCost > 0 ? square(slope) / typicalCost : slope);
            estimate[chosen] = estimate[chosen] > 0 ? estimate[chosen] : 1;
            raise(estimate, chosen, cost / square(signals.widest(chosen)));
            seedBySlopes(typicalCost);
        }
    }

    /** Through tiny gains, the others would inherit units over which their own slopes cost far more than is typical. */
    private void seedBySlopes(double typicalCost) {
        int unknown = countZeros(estimate);
        for (int signal = 0; signal < estimate.length; signal++) {
            if (estimate[signal] == 0) {
                raise(estimate, signal, square(signals.slope(signal)) / typicalCost);
            }
        }
        if (countZeros(estimate) < unknown) {
            // A slope may be dust.
            sweep(Double.POSITIVE_INFINITY);
        }
    }

    /** A slope says more about a variable than suspect bounds do, and both say the most. */
    private int clues(int signal) {
        return (signals.slope(signal) > 0 ? 2 : 0) + (signals.widest(signal) > 0 ? 1 : 0);
    }

    private static int countZeros(double[] values) {
        int count = 0;
        for (double value : values) {
            count += value == 0 ? 1 : 0;
        }
        return count;
    }

    private static double powerOfFour(double value) {
        return Math.scalb(1.0, Math.getExponent(value) & -2);
    }

    private static double square(double value) {
        return value * value;
    }
}
