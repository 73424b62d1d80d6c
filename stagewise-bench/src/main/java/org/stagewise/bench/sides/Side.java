package org.stagewise.bench.sides;

import java.util.function.Function;
import org.stagewise.Problem;

/**
 * A solver with its settings.
 *
 * @param name what the tables call it
 * @param kind whose solver it is, and where it runs
 * @param factory sets it up for a problem
 */
public record Side(String name, Kind kind, Function<Problem, Session> factory) {
    /** The absolute tolerance that every side is asked for. The relative one is zero. */
    public static final double TOLERANCE = 1e-8;

    /** All but a native peer need the JIT to warm up. */
    public enum Kind {
        STAGEWISE,
        JVM_PEER,
        NATIVE_PEER
    }

    /** Whether it is another solver than Stagewise. */
    public boolean isPeer() {
        return kind != Kind.STAGEWISE;
    }

    /** The same side under another name. */
    public Side named(String newName) {
        return new Side(newName, kind, factory);
    }

    /** Sets the solver up for a problem. */
    public Session setUp(Problem problem) {
        return factory.apply(problem);
    }
}
