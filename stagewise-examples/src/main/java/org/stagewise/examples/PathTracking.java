package org.stagewise.examples;

import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.control.LinearModel;
import org.stagewise.control.PredictiveController;

/** A car starts beside its path, joins it and swerves round an obstacle, with limits on its steering and heading. */
public final class PathTracking {
    private static final double SPEED = 10; // m/s
    private static final double WHEELBASE = 2.7; // m
    private static final double DT = 0.05; // s
    private static final int HORIZON = 30;

    private static final double MAX_STEERING = 0.1; // rad
    private static final double MAX_STEERING_RATE = 0.4; // rad/s
    private static final double MAX_HEADING = 0.2; // rad

    private PathTracking() {}

    public static void main(String[] args) {
        // The state is (sideways position, heading), and the input the steering angle. Angles are small.
        LinearModel model = LinearModel.continuous(
                new double[][] {{0, SPEED}, {0, 0}}, new double[][] {{0}, {SPEED / WHEELBASE}}, DT);
        try (PredictiveController controller = PredictiveController.builder(model, HORIZON)
                .stateCost(10, 1)
                .inputCost(1)
                .inputBounds(Bounds.of(-MAX_STEERING, MAX_STEERING))
                .inputRateBounds(Bounds.of(-MAX_STEERING_RATE * DT, MAX_STEERING_RATE * DT))
                .outputBounds(
                        new double[][] {{0, 1}},
                        Bounds.of(-MAX_HEADING, MAX_HEADING).soft(Penalty.of(1e3, 1e3)))
                .build()) {
            drive(controller);
        }
    }

    private static void drive(PredictiveController controller) {
        double[] state = {-3, 0};
        double distance = 0;
        double[][] preview = new double[HORIZON + 1][2];
        double largestSteering = 0;
        double largestHeading = 0;
        double largestError = 0;
        while (distance < 200) {
            for (int j = 0; j <= HORIZON; j++) {
                double ahead = distance + j * SPEED * DT;
                preview[j][0] = path(ahead);
                preview[j][1] = Math.atan(path(ahead + 0.5) - path(ahead - 0.5));
            }
            double steering = controller.calculate(state, preview)[0];

            // The real car is a kinematic bicycle, with no small angles.
            double turn = DT * SPEED / WHEELBASE * Math.tan(steering);
            distance += DT * SPEED * Math.cos(state[1] + turn / 2);
            state[0] += DT * SPEED * Math.sin(state[1] + turn / 2);
            state[1] += turn;

            largestSteering = Math.max(largestSteering, Math.abs(steering));
            largestHeading = Math.max(largestHeading, Math.abs(state[1]));
            if (distance > 50) {
                largestError = Math.max(largestError, Math.abs(state[0] - path(distance)));
            }
        }
        Outcome.atMost("Largest steering angle, rad", largestSteering, MAX_STEERING);
        Outcome.atMost("Largest heading, rad", largestHeading, 1.01 * MAX_HEADING);
        Outcome.atMost("Largest distance from the path after 50 m, m", largestError, 0.01);
    }

    /** The path's sideways position: out to the next lane at 90 m, and back at 150 m. */
    private static double path(double distance) {
        return 1.75 * (Math.tanh((distance - 90) / 10) - Math.tanh((distance - 150) / 10));
    }
}
