package org.stagewise.examples;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.control.LinearModel;
import org.stagewise.control.PredictiveController;
import org.stagewise.control.StepEditor;

/**
 * A differential-drive robot starts at rest beside a figure of eight, catches up and follows it, with limits on the
 * speed and acceleration of its wheels. Each step of the horizon has the model linearised at its own point of the path.
 * The state is the position and the heading, and the inputs are the speeds of the left and right wheels.
 */
public final class WheeledRobot {
    private static final double TRACK = 0.4; // m between the wheels
    private static final double MAX_SPEED = 1; // m/s
    private static final double MAX_ACCELERATION = 1.5; // m/s^2
    private static final double LAP_TIME = 24; // s
    private static final double DT = 0.1; // s
    private static final int HORIZON = 20;

    private WheeledRobot() {}

    public static void main(String[] args) {
        double[] pose = {0.3, -0.6, 0};
        double[] wheels = {0, 0};
        double[][] reference = new double[HORIZON + 1][];
        double fastest = 0;
        double hardest = 0;
        double farthest = 0;
        try (PredictiveController controller = controller()) {
            for (int step = 0; step * DT < 2 * LAP_TIME; step++) {
                for (int j = 0; j <= HORIZON; j++) {
                    reference[j] = path(step + j);
                    linearise(controller.atStep(j), reference[j], path(step + j + 1));
                }
                double[] before = wheels;
                wheels = controller.calculate(pose, reference).clone();
                pose = drive(pose, wheels);

                for (int k = 0; k < 2; k++) {
                    fastest = Math.max(fastest, Math.abs(wheels[k]));
                    hardest = Math.max(hardest, Math.abs(wheels[k] - before[k]) / DT);
                }
                if (step * DT > LAP_TIME / 2) {
                    farthest = Math.max(farthest, Math.hypot(pose[0] - reference[1][0], pose[1] - reference[1][1]));
                }
            }
        }
        Outcome.atMost("Fastest wheel, from its limit, m/s", Math.abs(fastest - MAX_SPEED), 1e-6);
        Outcome.atMost("Hardest acceleration, from its limit, m/s^2", Math.abs(hardest - MAX_ACCELERATION), 1e-6);
        Outcome.atMost("Largest distance from the path after half a lap, m", farthest, 0.001);
    }

    private static PredictiveController controller() {
        // Driving straight along x at 0.5 m/s. The loop replaces this model at every step.
        double[][] a = {{0, 0, 0}, {0, 0, 0.5}, {0, 0, 0}};
        double[][] b = {{0.5, 0.5}, {0, 0}, {-1 / TRACK, 1 / TRACK}};
        return PredictiveController.builder(LinearModel.continuous(a, b, DT), HORIZON)
                .stateCost(10, 10, 1)
                .inputCost(1)
                .inputBounds(Bounds.of(-MAX_SPEED, MAX_SPEED))
                .inputRateBounds(Bounds.of(-MAX_ACCELERATION * DT, MAX_ACCELERATION * DT))
                .build();
    }

    /** Gives a step the derivatives of {@link #drive} for the wheel speeds that lead from one pose to the next. */
    private static void linearise(StepEditor step, double[] from, double[] to) {
        double distance = Math.hypot(to[0] - from[0], to[1] - from[1]);
        double turn = to[2] - from[2];
        double[] wheels = {(distance - turn * TRACK / 2) / DT, (distance + turn * TRACK / 2) / DT};
        double cos = Math.cos(from[2] + turn / 2);
        double sin = Math.sin(from[2] + turn / 2);
        double swing = distance * DT / TRACK / 2;
        double[][] a = {{1, 0, -distance * sin}, {0, 1, distance * cos}, {0, 0, 1}};
        double[][] b = {
            {DT / 2 * cos + swing * sin, DT / 2 * cos - swing * sin},
            {DT / 2 * sin - swing * cos, DT / 2 * sin + swing * cos},
            {-DT / TRACK, DT / TRACK}
        };
        double[] exact = drive(from, wheels);
        double[] linear = LinearModel.discrete(a, b).nextState(from, wheels);
        double[] offset = new double[3];
        Arrays.setAll(offset, i -> exact[i] - linear[i]);
        step.dynamics(a, b, offset);
    }

    /** The real robot over one step, in which it moves along its mean heading. */
    private static double[] drive(double[] pose, double[] wheels) {
        double distance = DT * (wheels[0] + wheels[1]) / 2;
        double turn = DT * (wheels[1] - wheels[0]) / TRACK;
        double heading = pose[2] + turn / 2;
        return new double[] {
            pose[0] + distance * Math.cos(heading), pose[1] + distance * Math.sin(heading), pose[2] + turn
        };
    }

    /** The pose at a step on a figure of eight, 4 m by 2 m. Its heading runs from 45 to -225 degrees and back. */
    private static double[] path(int step) {
        double phase = 2 * Math.PI * step * DT / LAP_TIME;
        double heading = Math.atan2(Math.cos(phase), -Math.cos(2 * phase)) - Math.PI / 2;
        return new double[] {2 * Math.sin(phase), Math.sin(2 * phase), heading};
    }
}
