package org.stagewise.examples;

import java.util.Random;
import org.stagewise.control.LinearModel;

/**
 * The made-up house of {@link HomeEnergy}, and its forecast for one hour. The state is the battery's charge in kWh and
 * the temperatures of the room and the floor in degrees Celsius. The inputs, in kW, are the power that charges the
 * battery, that which the battery delivers, that of the heat pump, and that bought from the grid.
 *
 * @param price that of a kWh from the grid
 * @param outside the temperature outside
 * @param demand the household's own power less that of its solar panels
 * @param occupied whether anyone is at home and awake
 */
record Home(double price, double outside, double demand, boolean occupied) {
    static final double CAPACITY = 10; // kWh
    static final double[] MOST_POWER = {3, 3, 2.5, 7}; // kW

    /** What the grid and the battery supply beyond the charger and the heat pump. A solar surplus may be let go. */
    static final double[] SUPPLY = {-1, 1, -1, 1};

    /** What each plan must leave in the battery for the time beyond it. */
    static final double RESERVE = 3; // kWh

    /** What an hour costs for each degree outside the comfort limits. */
    static final double DISCOMFORT_PRICE = 2;

    private static final double BATTERY_EFFICIENCY = 0.95; // each way
    private static final double ROOM_CAPACITY = 3; // kWh/K
    private static final double FLOOR_CAPACITY = 8; // kWh/K
    private static final double FLOOR_TO_ROOM = 1.2; // kW/K
    private static final double ROOM_TO_OUTSIDE = 0.2; // kW/K

    /** A winter's hours from midnight on, with prices that peak each morning and evening. */
    static Home[] forecast(int hours) {
        Random random = new Random(1);
        Home[] forecast = new Home[hours];
        for (int hour = 0; hour < hours; hour++) {
            int clock = hour % 24;
            double sun = Math.max(0, Math.cos((clock - 12) * Math.PI / 8));
            double rush = peak(clock, 8) + 1.5 * peak(clock, 19);
            forecast[hour] = new Home(
                    0.15 + 0.15 * rush + 0.06 * random.nextDouble() - 0.05 * sun,
                    2 + 4 * Math.cos((clock - 14) * Math.PI / 12) + 4 * Math.sin(hour / 25.0),
                    0.3 + rush - 4 * sun * random.nextDouble(),
                    clock >= 7 && clock < 23 && (hour / 24 % 7 >= 5 || clock < 9 || clock >= 17));
        }
        return forecast;
    }

    /** The model of this hour: the colder it is outside, the less heat the pump gives for its power. */
    LinearModel model() {
        double heatPerPower = 3 + 0.08 * outside;
        double[][] a = {
            {0, 0, 0},
            {0, -(FLOOR_TO_ROOM + ROOM_TO_OUTSIDE) / ROOM_CAPACITY, FLOOR_TO_ROOM / ROOM_CAPACITY},
            {0, FLOOR_TO_ROOM / FLOOR_CAPACITY, -FLOOR_TO_ROOM / FLOOR_CAPACITY}
        };
        // The last column is for the temperature outside.
        double[][] b = {
            {BATTERY_EFFICIENCY, -1 / BATTERY_EFFICIENCY, 0, 0, 0},
            {0, 0, 0, 0, ROOM_TO_OUTSIDE / ROOM_CAPACITY},
            {0, 0, heatPerPower / FLOOR_CAPACITY, 0, 0}
        };
        return LinearModel.continuous(a, b, 1).withMeasuredDisturbances(4).withOutputs(new double[][] {{0, 1, 0}});
    }

    double coolest() {
        return occupied ? 20.5 : 17;
    }

    double warmest() {
        return occupied ? 22.5 : 24;
    }

    private static double peak(int clock, int at) {
        return Math.exp(-(clock - at) * (clock - at) / 4.0);
    }
}
