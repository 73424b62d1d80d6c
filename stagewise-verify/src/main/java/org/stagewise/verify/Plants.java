package org.stagewise.verify;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws the plants that people control, from motion sampled every millisecond to buildings sampled every hour. */
final class Plants {
    private static final double GRAVITY = 9.81;

    private final Dice dice;
    private final int horizon;

    Plants(Dice dice, int horizon) {
        this.dice = dice;
        this.horizon = horizon;
    }

    Plant any() {
        return switch (dice.integer(0, 6)) {
            case 0, 1 -> axes();
            case 2 -> springs();
            case 3 -> pendulum();
            case 4 -> building();
            case 5 -> storage();
            default -> process();
        };
    }

    /** Up to three axes, each a position driven by a force, a jerk or a snap, perhaps with friction. */
    Plant axes() {
        int count = dice.integer(1, 3);
        int order = dice.integer(2, 4);
        int n = count * order;
        double step = dice.powerOfTen(-3, -0.3);
        double[][] model = new double[n][n + count];
        double[] rest = new double[n];
        double[] span = new double[n];
        double[] inputSpan = new double[count];
        double mass = order == 2 && dice.chance(0.5) ? dice.powerOfTen(-1, 4) : 1;
        for (int axis = 0; axis < count; axis++) {
            double pace = Math.min(pace(), 30 * step);
            double reach = dice.powerOfTen(-2, 2);
            rest[axis * order] = dice.chance(0.4) ? dice.sign() * dice.powerOfTen(1, 6) : 0;
            for (int k = 0, i = axis * order; k < order; k++, i++) {
                double link = pace * dice.powerOfTen(-0.3, 0.5);
                span[i] = reach;
                reach *= link / step;
                model[i][k + 1 < order ? i + 1 : n + axis] = link;
            }
            inputSpan[axis] = mass * reach;
            model[axis * order + 1][axis * order + 1] = dice.chance(0.3) ? -pace * dice.real(0, 1) : 0;
        }
        return Plant.sampled(model, rest, span, new double[count], inputSpan, every(order, count));
    }

    /** Masses in a row, lightly damped, of which the first few are pushed. */
    private Plant springs() {
        int masses = dice.integer(1, 4);
        int pushed = dice.integer((masses + 1) / 2, masses);
        int n = 2 * masses;
        double pace = pace();
        double frequency = pace / dice.powerOfTen(-3, -0.3);
        double reach = dice.powerOfTen(-3, 0);
        double damping = dice.chance(0.5) ? 0 : dice.real(0, 0.3);
        double[][] model = new double[n][n + pushed];
        for (int i = 0; i < n; i += 2) {
            model[i][i + 1] = pace;
            model[i + 1][i + 1] = -damping * pace;
            for (int k = Math.max(0, i - 2); k <= Math.min(n - 2, i + 2); k += 2) {
                model[i + 1][k] = (k == i ? -1 : 0.5) * pace;
            }
        }
        for (int k = 0; k < pushed; k++) {
            model[2 * k + 1][n + k] = pace * dice.real(0.3, 2);
        }
        double[] span = IntStream.range(0, n)
                .mapToDouble(i -> i % 2 == 0 ? reach : reach * frequency)
                .toArray();
        double[] force = filled(pushed, dice.powerOfTen(-1, 3) * reach * frequency * frequency);
        return Plant.sampled(model, new double[n], span, new double[pushed], force, every(2, masses));
    }

    /** An upright pendulum on a cart, which left alone would fall by at most e^8 over the horizon. */
    private Plant pendulum() {
        double pace = Math.min(0.3, dice.real(1, 8) / horizon);
        double length = dice.powerOfTen(-1, 0.5);
        double frequency = Math.sqrt(GRAVITY / length);
        double tilt = dice.real(0.1, 0.3);
        double[][] model = {
            {0, pace / 2, 0, 0, 0}, {0, 0, 0, 0, pace}, {0, 0, 0, pace, 0}, {0, 0, pace, 0, -4 * pace},
        };
        double[] rest = {dice.chance(0.3) ? dice.powerOfTen(1, 5) : 0, 0, 0, 0};
        double[] span = {8 * tilt * length, 4 * tilt * length * frequency, tilt, tilt * frequency};
        double[] force = {4 * tilt * GRAVITY * dice.powerOfTen(-0.5, 2)};
        return Plant.sampled(model, rest, span, new double[1], force, new int[] {0});
    }

    /** Rooms with heavy walls, in kelvins or degrees Celsius, and heaters in watts. Steps last a minute to an hour. */
    private Plant building() {
        int rooms = dice.integer(1, 4);
        int n = 2 * rooms;
        double step = 60 * dice.powerOfTen(0, 1.78);
        double[][] model = new double[n][n + rooms];
        for (int air = 0; air < n; air += 2) {
            double exchange = step / dice.real(1800, 14_400);
            double storing = exchange / dice.real(5, 30);
            model[air][air] = -1.4 * exchange;
            model[air][air + 1] = exchange;
            model[air][(air + 2) % n] += 0.1 * exchange;
            model[air][n + air / 2] = exchange * dice.real(1, 4);
            model[air + 1][air] = storing;
            model[air + 1][air + 1] = -1.2 * storing;
        }
        double[] half = Dice.vector(rooms, () -> dice.powerOfTen(2.7, 4.5));
        double[] rest = filled(n, dice.chance(0.5) ? 294.15 : 21);
        return Plant.sampled(model, rest, filled(n, dice.real(1, 4)), half, half, every(2, rooms));
    }

    /** Batteries that charge and discharge in watts, at a loss. They hold joules, watt-hours or a share of one. */
    private Plant storage() {
        int count = dice.integer(1, 2);
        double step = 60 * dice.powerOfTen(0, 1.78);
        double power = dice.powerOfTen(3, 6);
        double hours = dice.real(1, 6);
        double capacity = new double[] {3600 * power * hours, power * hours, 1}[dice.integer(0, 2)];
        double[][] model = new double[count][3 * count];
        for (int i = 0; i < count; i++) {
            double efficiency = dice.real(0.85, 0.99);
            model[i][count + 2 * i] = efficiency * step / (3600 * hours);
            model[i][count + 2 * i + 1] = -step / (efficiency * 3600 * hours);
        }
        double[] half = filled(2 * count, power / 2);
        return Plant.sampled(
                model, filled(count, capacity / 2), filled(count, 0.4 * capacity), half, half, every(1, count));
    }

    /** Pressures in pascals behind lags, and valves whose rate is the input. */
    private Plant process() {
        int loops = dice.integer(1, 2);
        int order = dice.integer(2, 4);
        int n = loops * order;
        double step = dice.powerOfTen(-1, 2.5);
        double[][] model = new double[n][n + loops];
        double[] rest = new double[n];
        double[] span = new double[n];
        double[] rate = new double[loops];
        for (int loop = 0; loop < loops; loop++) {
            int valve = (loop + 1) * order - 1;
            double pressure = dice.powerOfTen(4, 6.5);
            for (int i = loop * order; i < valve; i++) {
                double pace = Math.min(3, pace() * dice.powerOfTen(0, 1));
                model[i][i] = -pace;
                model[i][i + 1] = pace * dice.real(0.8, 1.5);
                model[i][(i + 1 + order) % n] += pace * dice.real(-0.4, 0.4);
                rest[i] = pressure;
                span[i] = 0.05 * pressure;
            }
            model[valve][n + loop] = Math.min(0.5, 2 * pace());
            rest[valve] = 0.5;
            span[valve] = 0.5;
            rate[loop] = 0.5 * model[valve][n + loop] / step;
        }
        return Plant.sampled(model, rest, span, new double[loops], rate, every(order, loops));
    }

    /** The part of a motion that passes in one step: the horizon holds a third of a motion to ten of them. */
    private double pace() {
        return Math.min(0.7, dice.powerOfTen(-0.5, 1) / horizon);
    }

    private static int[] every(int stride, int count) {
        return IntStream.range(0, count).map(i -> i * stride).toArray();
    }

    private static double[] filled(int size, double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }
}
