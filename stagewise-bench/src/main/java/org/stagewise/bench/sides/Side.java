package org.stagewise.bench.sides;

import java.util.function.Function;
import org.stagewise.Problem;

/**
 * A solver with its settings.
 *
 * @param name what the tables call it
 * @param isPeer whether it is another solver than Stagewise
 * @param factory sets it up for a problem
 */
public record Side(String name, boolean isPeer, Function<Problem, Session> factory) {
    /** The absolute tolerance that every side is asked for. The relative one is zero. */
    public static final double TOLERANCE = 1e-8;

    /** Sets the solver up for a problem. */
    public Session setUp(Problem problem) {
        return factory.apply(problem);
    }
}
