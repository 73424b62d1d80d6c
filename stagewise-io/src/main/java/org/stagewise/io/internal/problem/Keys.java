package org.stagewise.io.internal.problem;

import java.util.List;

/** The keys of a problem file. */
final class Keys {
    static final int VERSION = 1;

    static final List<String> TOP_LEVEL = List.of(
            "version",
            "horizon",
            "x0",
            "stage",
            "stages",
            "terminal",
            "constant",
            "dt",
            "timeUnit",
            "continuous",
            "stateNames",
            "inputNames");
    static final List<String> STAGE = List.of(
            "A", "B", "c", "Q", "R", "S", "q", "r", "xRef", "uRef", "stateBounds", "inputBounds", "constraints");
    static final List<String> TERMINAL = List.of("Q", "q", "xRef", "stateBounds", "constraints");
    static final List<String> BOUNDS = List.of("lower", "upper", "soft", "softLower", "softUpper");
    static final List<String> CONSTRAINTS =
            List.of("C", "D", "lower", "upper", "soft", "softLower", "softUpper", "names");
    static final List<String> PENALTY = List.of("l1", "l2");

    /** What the terminal stage takes from {@code stage}. */
    static final List<String> INHERITED_BY_TERMINAL = List.of("Q", "q", "xRef", "stateBounds");

    /** What a stage without inputs takes from {@code stage}. */
    static final List<String> INHERITED_WITHOUT_INPUTS =
            List.of("A", "c", "Q", "q", "xRef", "stateBounds", "constraints");

    private Keys() {}
}
