package org.stagewise.cli.plot;

import java.util.OptionalDouble;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.internal.spelling.FileSpelling;

/** The horizontal axis of every panel: in time if the problem has a time step, and in steps otherwise. */
record TimeAxis(int steps, OptionalDouble timeStep, String label) {
    static TimeAxis of(int steps, ProblemFile source, String stepName) {
        String time = "time (" + FileSpelling.printable(source.timeUnit().orElse("s")) + ")";
        return new TimeAxis(steps, source.timeStep(), source.timeStep().isPresent() ? time : stepName);
    }

    double at(double step) {
        return step * timeStep.orElse(1);
    }

    double end() {
        return at(Math.max(1, steps));
    }
}
