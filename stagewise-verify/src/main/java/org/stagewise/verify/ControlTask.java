package org.stagewise.verify;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;

/**
 * A problem as a user builds it: a {@link Plant}, a reference, limits and weights. Nothing is planted, so it may well
 * be infeasible, and the checker alone judges the answer. The inputs are always bounded.
 */
final class ControlTask {
    /** What the user asks of the plant. */
    enum Aim {
        /** Follow a reference, which may lie beyond the limits. */
        REFERENCE,
        /** The same from outside soft limits with heavy penalties. */
        HEAVY_PENALTIES,
        /** Pay changing prices or absolute errors, with little or no quadratic cost. */
        ECONOMY,
        /** Reach a goal at the end of the horizon, with hardly any weight on the way. */
        GOAL,
        /** Stay where a loop has settled, on its reference or against a limit, up to round-off. */
        REST
    }

    private final Plant plant;
    private final int horizon;
    private final Aim aim;
    private final Dice dice;
    private final Problem.Builder builder;
    private final double[] reference;

    /** Whether weights are divided by the squared spans, as textbooks advise, or typed in as plain numbers. */
    private final boolean normalised;

    private ControlTask(Plant plant, int horizon, Aim aim, Dice dice) {
        this.plant = plant;
        this.horizon = horizon;
        this.aim = aim;
        this.dice = dice;
        builder = Problem.builder(horizon);
        normalised = dice.chance(0.6);
        double reach = aim == Aim.GOAL ? 0.8 : 1.3;
        reference = states(i -> plant.isOutput(i) ? dice.real(-reach, reach) : 0);
    }

    static int drawHorizon(Dice dice) {
        return dice.chance(0.05) ? dice.integer(100, 300) : dice.integer(8, 70);
    }

    static Problem draw(Plant plant, int horizon, Aim aim, Dice dice) {
        return new ControlTask(plant, horizon, aim, dice).draw();
    }

    private Problem draw() {
        builder.everyStage(s -> s.dynamics(plant.a(), plant.b())
                .dynamicsOffset(plant.offset())
                .inputBounds(
                        Vectors.difference(plant.restInput(), plant.inputSpan()),
                        Vectors.sum(plant.restInput(), plant.inputSpan())));
        limitStates();
        if (dice.chance(0.3)) {
            limitARow();
        }
        if (aim == Aim.ECONOMY || (aim == Aim.REST && dice.chance(0.4))) {
            price();
        } else {
            weigh();
        }
        if (aim == Aim.GOAL) {
            setGoal();
        }
        return builder.initialState(start()).build();
    }

    private double[] start() {
        if (aim == Aim.REST) {
            boolean atLimit = dice.chance(0.5);
            double[] start =
                    states(i -> atLimit && plant.isOutput(i) ? Math.signum(reference[i] - plant.rest()[i]) : 0);
            return Vectors.sum(start, Dice.vector(start.length, this::dust));
        }
        double reach = aim == Aim.HEAVY_PENALTIES ? 1.4 : 0.9;
        double ofOthers = dice.chance(0.4) ? 0 : reach * dice.real(0, 0.6);
        return states(i -> dice.real(-1, 1) * (plant.isOutput(i) ? reach : ofOthers));
    }

    private double dust() {
        return dice.chance(0.3) ? 0 : dice.sign() * dice.powerOfTen(-19, -11);
    }

    private void limitStates() {
        double share = dice.real(0.4, 1);
        double[] open = Dice.vector(plant.states(), () -> dice.chance(share) ? 1 : Double.POSITIVE_INFINITY);
        Bounds hard =
                Bounds.of(states(i -> dice.chance(0.1) ? Double.NEGATIVE_INFINITY : -open[i]), states(i -> open[i]));
        Bounds bounds = aim == Aim.HEAVY_PENALTIES || dice.chance(0.4) ? hard.soft(penalty(plant.span())) : hard;
        builder.everyStage(s -> s.stateBounds(bounds));
    }

    /** A shared supply for the inputs, or a limit that mixes the states and the inputs. */
    private void limitARow() {
        boolean mixed = plant.inputs() == 1 || dice.chance(0.5);
        double unit = plant.inputSpan()[0];
        double[][] c =
                Matrices.of(1, plant.states(), (r, i) -> mixed ? dice.real(-0.3, 0.3) * unit / plant.span()[i] : 0);
        double[][] d = Matrices.of(1, plant.inputs(), (r, k) -> unit / plant.inputSpan()[k]);
        double middle = Vectors.dot(c[0], plant.rest()) + Vectors.dot(d[0], plant.restInput());
        double room = unit * plant.inputs() * dice.real(0.4, 1);
        Bounds hard = Bounds.of(middle - room, middle + room);
        Bounds bounds = mixed && dice.chance(0.5) ? hard.soft(penalty(new double[] {unit})) : hard;
        builder.everyStage(s -> s.constraints(c, d, bounds));
    }

    private Penalty penalty(double[] spans) {
        double heaviest = aim == Aim.HEAVY_PENALTIES ? 7 : 4;
        int kind = dice.integer(0, 2);
        double l1 = kind == 0 ? 0 : dice.powerOfTen(heaviest - 3, heaviest);
        double l2 = kind == 1 ? 0 : dice.powerOfTen(heaviest - 3, heaviest);
        return Penalty.of(
                Arrays.stream(spans).map(span -> l1 / unit(span)).toArray(),
                Arrays.stream(spans).map(span -> l2 / square(unit(span))).toArray());
    }

    private void weigh() {
        double zeroShare = aim == Aim.GOAL ? 0.7 : 0.4;
        double[] q = each(
                plant.states(),
                i -> (plant.isOutput(i) && aim != Aim.GOAL
                                ? dice.powerOfTen(0, 4)
                                : dice.chance(zeroShare) ? 0 : dice.powerOfTen(-2, 1))
                        / square(unit(plant.span()[i])));
        double effort = dice.chance(zeroShare / 2) ? 0 : dice.powerOfTen(-4, 1);
        double[] r = each(plant.inputs(), k -> effort / square(unit(plant.inputSpan()[k])));
        double end = dice.chance(0.6) ? 1 : dice.powerOfTen(0, 4);
        builder.everyStage(s -> s.stateCost(q)
                        .linearStateCost(each(q.length, i -> -q[i] * reference[i]))
                        .inputCost(r)
                        .linearInputCost(each(r.length, k -> -r[k] * plant.restInput()[k])))
                .terminal(t -> t.stateCost(each(q.length, i -> end * q[i]))
                        .linearStateCost(each(q.length, i -> -end * q[i] * reference[i])));
    }

    private void price() {
        double scale = dice.powerOfTen(-3, 2);
        int kind = dice.integer(0, 2);
        if (kind == 0) {
            double[] q =
                    each(plant.states(), i -> plant.isOutput(i) ? scale * dice.real(-1, 1) / unit(plant.span()[i]) : 0);
            builder.everyStage(s -> s.linearStateCost(q));
        } else if (kind == 1) {
            double[] l1 = each(plant.states(), i -> scale * dice.real(0.1, 1) / unit(plant.span()[i]));
            builder.everyStage(
                    s -> s.stateBounds(Bounds.of(reference, reference).soft(Penalty.of(l1, new double[l1.length]))));
        }
        if (kind == 2 || dice.chance(0.3)) {
            double period = horizon * dice.real(0.3, 1.5) / (2 * Math.PI);
            double[] signs = each(plant.inputs(), k -> k % 2 == 0 ? 1 : -dice.real(0.5, 1));
            for (int j = 0; j < horizon; j++) {
                double tariff = scale * Math.rint(8 + 5 * StrictMath.sin(j / period)) / 8;
                builder.stage(
                        j,
                        s -> s.linearInputCost(
                                each(signs.length, k -> tariff * signs[k] / unit(plant.inputSpan()[k]))));
            }
        }
        if (dice.chance(0.25)) {
            double effort = scale * dice.powerOfTen(-8, -2);
            builder.everyStage(s ->
                    s.inputCost(each(plant.inputs(), k -> effort / square(unit(plant.inputSpan()[k])))));
        }
    }

    /** The outputs are to end on the reference, exactly or at a price. */
    private void setGoal() {
        int[] ends = dice.chance(0.5)
                ? plant.outputs()
                : IntStream.range(0, plant.states()).toArray();
        double[][] c = Matrices.of(ends.length, plant.states(), (r, i) -> ends[r] == i ? 1 : 0);
        double[] goal = each(ends.length, r -> reference[ends[r]]);
        Bounds exact = Bounds.of(goal, goal);
        Bounds bounds = dice.chance(0.3) ? exact : exact.soft(penalty(each(ends.length, r -> plant.span()[ends[r]])));
        builder.terminal(t -> t.constraints(c, bounds));
    }

    /** The states at so many spans from the operating point. */
    private double[] states(IntToDoubleFunction spans) {
        return each(plant.states(), i -> plant.rest()[i] + plant.span()[i] * spans.applyAsDouble(i));
    }

    private double unit(double span) {
        return normalised ? span : 1;
    }

    private static double[] each(int count, IntToDoubleFunction entry) {
        return IntStream.range(0, count).mapToDouble(entry).toArray();
    }

    private static double square(double value) {
        return value * value;
    }
}
