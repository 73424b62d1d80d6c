package org.stagewise.cli.plot;

import java.util.OptionalDouble;

/** The horizontal axis of every panel: in seconds if the problem has a time step, and in steps otherwise. */
record TimeAxis(int steps, OptionalDouble timeStep, String stepName) {
    double at(double step) {
        return step * timeStep.orElse(1);
    }

    double end() {
        return at(Math.max(1, steps));
    }

    String label() {
        return timeStep.isPresent() ? "time (s)" : stepName;
    }
}
