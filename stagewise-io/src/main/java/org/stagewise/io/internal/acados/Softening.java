package org.stagewise.io.internal.acados;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.stagewise.io.internal.model.BoundsDraft;

/**
 * Restates the constraints of a stage without slack variables. A slack of one row becomes a penalty on a shifted limit.
 * One that is shared or free cannot, and is added to the inputs.
 */
final class Softening {
    static final int NO_INPUT = -1;

    /** One side of a row: its limit, and the penalty or the added input that softens it. */
    record Side(double limit, double l1, double l2, int addedInput) {
        static Side hard(double limit) {
            return new Side(limit, 0, 0, NO_INPUT);
        }

        void copyTo(BoundsDraft.Side side, int row) {
            side.limit[row] = limit;
            side.l1[row] = l1;
            side.l2[row] = l2;
        }
    }

    /** A constraint in our terms. At most one of its sides has an added input, and then the other is absent. */
    record Row(DumpStage.Constraint source, Side lower, Side upper) {
        int addedInput() {
            return Math.max(lower.addedInput, upper.addedInput);
        }

        /** The rows are {@code v + s >= lower} and {@code v - s <= upper}. */
        double addedInputSign() {
            return lower.addedInput == NO_INPUT ? -1 : 1;
        }

        boolean isFixed() {
            return lower.limit == upper.limit && lower.l1 + lower.l2 + upper.l1 + upper.l2 == 0;
        }

        void copyTo(BoundsDraft bounds, int row) {
            lower.copyTo(bounds.lower, row);
            upper.copyTo(bounds.upper, row);
        }
    }

    /** The rows that are bounds, by their variable. */
    final Map<Integer, Row> bounds = new TreeMap<>();

    /** The general rows without an added input. */
    final List<Row> plainRows = new ArrayList<>();

    /** The rows with an added input. */
    final List<Row> slackRows = new ArrayList<>();

    final List<Slack> addedInputs = new ArrayList<>();

    /** The cost of the slacks that became penalties, at their cheapest. */
    double constant;

    Softening(DumpStage stage) {
        List<DumpStage.Constraint> constraints = stage.constraints();
        List<Side> lower = sides(constraints, DumpStage.Constraint::lower, stage.slacks("l"), -1);
        List<Side> upper = sides(constraints, DumpStage.Constraint::upper, stage.slacks("u"), 1);
        for (int i = 0; i < constraints.size(); i++) {
            Row row = new Row(constraints.get(i), lower.get(i), upper.get(i));
            if (row.addedInput() == NO_INPUT && row.lower.limit <= row.upper.limit) {
                add(row);
            } else {
                addEachSide(row);
            }
        }
    }

    /** For sides that have different terms, or whose shifted limits cross. */
    private void addEachSide(Row row) {
        if (Double.isFinite(row.lower.limit)) {
            add(new Row(row.source, row.lower, Side.hard(Double.POSITIVE_INFINITY)));
        }
        if (Double.isFinite(row.upper.limit)) {
            add(new Row(row.source, Side.hard(Double.NEGATIVE_INFINITY), row.upper));
        }
    }

    private void add(Row row) {
        if (row.source.isBound() && Double.isInfinite(row.lower.limit) && Double.isInfinite(row.upper.limit)) {
            return;
        }
        if (row.addedInput() != NO_INPUT) {
            slackRows.add(row);
        } else if (!row.source.isBound() || bounds.putIfAbsent(row.source.position(), row) != null) {
            plainRows.add(row);
        }
    }

    /** One side of each constraint; a slack moves its limit outward, which is -1 or 1. */
    private List<Side> sides(
            List<DumpStage.Constraint> constraints,
            ToDoubleFunction<DumpStage.Constraint> limitOf,
            List<Slack> slacks,
            double outward) {
        int[] users = new int[slacks.size()];
        for (DumpStage.Constraint constraint : constraints) {
            if (constraint.slack() != DumpStage.NO_SLACK && Double.isFinite(limitOf.applyAsDouble(constraint))) {
                users[constraint.slack()]++;
            }
        }
        List<Side> atZero = new ArrayList<>();
        for (int i = 0; i < slacks.size(); i++) {
            atZero.add(eliminate(slacks.get(i), users[i], outward));
        }
        List<Side> sides = new ArrayList<>();
        for (DumpStage.Constraint constraint : constraints) {
            double limit = limitOf.applyAsDouble(constraint);
            boolean soft = constraint.slack() != DumpStage.NO_SLACK && Double.isFinite(limit);
            Side side = soft ? atZero.get(constraint.slack()) : Side.hard(0);
            sides.add(new Side(limit + side.limit, side.l1, side.l2, side.addedInput));
        }
        return sides;
    }

    /** What a slack makes of a limit of zero. */
    private Side eliminate(Slack slack, int users, double outward) {
        if (slack.costsNothing()) {
            return Side.hard(outward * Double.POSITIVE_INFINITY);
        }
        if (users <= 1 && slack.isPenalty()) {
            constant += slack.leastCost();
            return new Side(outward * slack.cheapest(), slack.slope(), slack.quadratic(), NO_INPUT);
        }
        addedInputs.add(slack);
        return new Side(0, 0, 0, addedInputs.size() - 1);
    }
}
