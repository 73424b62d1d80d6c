package org.stagewise.examples;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.control.LimitKind;
import org.stagewise.control.LinearModel;
import org.stagewise.control.PredictiveController;

/**
 * Runs a {@link Home}'s battery and heat pump for a week at the least cost. Prices, comfort limits, the demand and the
 * model change by the hour. There is no reference and no weight, so each plan is a linear program.
 */
public final class HomeEnergy {
    private static final int HORIZON = 24;
    private static final int HOURS = 7 * 24;
    private static final int CHECK_EVERY = 5;
    private static final int GRID = 3;
    private static final double FREE = Double.POSITIVE_INFINITY;

    private HomeEnergy() {}

    public static void main(String[] args) {
        Home[] forecast = Home.forecast(HOURS + HORIZON);
        double[] state = {Home.CAPACITY / 2, 16, 17}; // too cold to be warm by the first morning
        double largestGap = 0;
        double largestDiscomfort = 0;
        try (PredictiveController controller = controller(forecast[0].model())) {
            for (int hour = 0; hour < HOURS; hour++) {
                Home[] ahead = Arrays.copyOfRange(forecast, hour, hour + HORIZON + 1);
                preview(controller, ahead);
                double[] power = controller.calculate(state);

                if (hour % CHECK_EVERY == 0) {
                    double gap = plannedCost(controller, ahead) - HomeLinearProgram.leastCost(state, ahead);
                    largestGap = Math.max(largestGap, Math.abs(gap));
                }
                state = ahead[0].model().nextState(state, power, ahead[0].outside());
                if (hour >= 24) {
                    double discomfort = Math.max(ahead[1].coolest() - state[1], state[1] - ahead[1].warmest());
                    largestDiscomfort = Math.max(largestDiscomfort, discomfort);
                }
            }
        }
        Outcome.atMost("Largest difference between a plan's cost and ojAlgo's optimum", largestGap, 1e-4);
        Outcome.atMost("Farthest outside the comfort limits after the first day, K", largestDiscomfort, 1e-4);
    }

    private static PredictiveController controller(LinearModel model) {
        double[][] charge = {{1, 0, 0}};
        return PredictiveController.builder(model, HORIZON)
                .inputPrices(0, 0, 0, 1)
                .inputBounds(Bounds.of(new double[4], Home.MOST_POWER))
                .stateBounds(Bounds.of(new double[] {0, -FREE, -FREE}, new double[] {Home.CAPACITY, FREE, FREE}))
                .outputBounds(Bounds.none().soft(Penalty.of(Home.DISCOMFORT_PRICE, 0)))
                .mixedBounds(new double[0][], new double[][] {Home.SUPPLY}, Bounds.none())
                .terminalBounds(charge, Bounds.of(Home.RESERVE, FREE))
                .build();
    }

    private static void preview(PredictiveController controller, Home[] ahead) {
        for (int j = 0; j <= HORIZON; j++) {
            controller
                    .atStep(j)
                    .model(ahead[j].model())
                    .measuredDisturbance(ahead[j].outside())
                    .inputPrices(0, 0, 0, ahead[j].price())
                    .outputBounds(new double[] {ahead[j].coolest()}, new double[] {ahead[j].warmest()})
                    .mixedBounds(new double[] {ahead[j].demand()}, new double[] {FREE});
        }
    }

    private static double plannedCost(PredictiveController controller, Home[] ahead) {
        double[] power = new double[4];
        double[] discomfort = new double[1];
        double cost = 0;
        for (int j = 0; j < HORIZON; j++) {
            controller.plannedInput(j, power);
            controller.plannedExcess(LimitKind.OUTPUT, j + 1, discomfort);
            cost += ahead[j].price() * power[GRID] + Home.DISCOMFORT_PRICE * Math.abs(discomfort[0]);
        }
        return cost;
    }
}
