package org.stagewise.examples;

import java.util.Random;
import org.stagewise.Bounds;
import org.stagewise.control.LinearModel;
import org.stagewise.control.MovingHorizonEstimator;

/** Estimates a tram's position and speed from noisy positions with gaps. Knowing that it never reverses helps. */
public final class NoisyPositions {
    private static final double DT = 0.5; // s
    private static final double SENSOR_NOISE = 2; // m
    private static final double[] NO_INPUT = {};
    private static final int STEPS = 1000;

    private NoisyPositions() {}

    private record Errors(double position, double speed) {}

    public static void main(String[] args) {
        double free = Double.POSITIVE_INFINITY;
        Errors forwardsOnly = follow(Bounds.of(new double[] {-free, 0}, new double[] {free, free}));
        Errors kalmanFilter = follow(Bounds.none());

        Outcome.atMost("Position error, relative to the sensor's", forwardsOnly.position() / SENSOR_NOISE, 0.7);
        Outcome.atMost("Speed error, relative to a Kalman filter's", forwardsOnly.speed() / kalmanFilter.speed(), 0.95);
    }

    /** Returns the root-mean-square errors over a journey. */
    private static Errors follow(Bounds stateBounds) {
        // The state is (position, speed). The driver's acceleration is unknown, so it is noise on the speed.
        LinearModel model = LinearModel.continuous(new double[][] {{0, 1}, {0, 0}}, new double[0][], DT);
        Random random = new Random(1);
        double position = 0;
        double positionSquares = 0;
        double speedSquares = 0;
        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(model, new double[][] {{1, 0}}, 20)
                .initialCovariance(25, 1)
                .processCovariance(0, 0.1)
                .measurementCovariance(SENSOR_NOISE * SENSOR_NOISE)
                .stateBounds(stateBounds)
                .build()) {
            for (int step = 1; step <= STEPS; step++) {
                double speed = Math.max(0, 4 * Math.sin(0.1 * step * DT)); // It waits at each stop.
                position += DT * speed;
                double measured = step % 10 == 0 ? Double.NaN : position + SENSOR_NOISE * random.nextGaussian();

                double[] estimate = estimator.update(NO_INPUT, new double[] {measured});

                positionSquares += Math.pow(estimate[0] - position, 2);
                speedSquares += Math.pow(estimate[1] - speed, 2);
            }
        }
        return new Errors(Math.sqrt(positionSquares / STEPS), Math.sqrt(speedSquares / STEPS));
    }
}
