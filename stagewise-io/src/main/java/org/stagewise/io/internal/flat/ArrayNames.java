package org.stagewise.io.internal.flat;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the arrays of a flat QP are called in qpsolvers, OSQP, QPALM, PIQP and MATLAB's quadprog. */
public final class ArrayNames {
    /**
     * A matrix of rows, with the names that its limits may have.
     *
     * @param lower a name that is among the upper ones too makes equalities
     */
    record Rows(String matrix, List<String> lower, List<String> upper) {
        List<String> limits() {
            return Stream.concat(lower.stream(), upper.stream()).distinct().toList();
        }
    }

    static final List<String> HESSIAN = List.of("P", "H");
    static final List<String> LINEAR = List.of("q", "c", "f");
    static final List<String> CONSTANT = List.of("r", "c0", "constant");
    static final Rows BOUNDS = new Rows("bounds", List.of("lb", "x_l", "x_lb"), List.of("ub", "x_u", "x_ub"));

    /** {@code A z = b}, or OSQP's {@code l <= A z <= u}. */
    static final Rows A_EQUALS_B = new Rows("A", List.of("b", "l"), List.of("b", "u"));

    /** quadprog's {@code A z <= b}. */
    static final Rows A_BELOW_B = new Rows("A", List.of("l"), List.of("b", "u"));

    static final List<Rows> OTHER_ROWS = List.of(
            new Rows("G", List.of("h_l"), List.of("h", "h_u")),
            new Rows("Aineq", List.of(), List.of("bineq")),
            new Rows("Aeq", List.of("beq"), List.of("beq")));

    /** The arrays that can be part of a QP. */
    public static final Set<String> ALL = Stream.concat(
                    Stream.of(HESSIAN, LINEAR, CONSTANT, BOUNDS.limits()).flatMap(List::stream),
                    allRows().flatMap(rows -> Stream.concat(Stream.of(rows.matrix()), rows.limits().stream())))
            .collect(Collectors.toUnmodifiableSet());

    /** Limits as other programs and people spell them, without underscores and in any case. */
    private static final Pattern OTHER_LIMITS = Pattern.compile(
            "[lu]b[axg]?|[xz][lu]b|[ab](?:eq|ineq|in|ub)|bm(?:in|ax)|(?:lower|upper)(?:bounds?)?",
            Pattern.CASE_INSENSITIVE);

    private ArrayNames() {}

    static Stream<Rows> allRows() {
        return Stream.concat(Stream.of(A_EQUALS_B), OTHER_ROWS.stream());
    }

    /** Whether a name, though of no convention, can hardly mean anything but limits of the QP. */
    static boolean isMisspeltLimit(String name) {
        return !ALL.contains(name)
                && OTHER_LIMITS.matcher(name.replace("_", "")).matches();
    }
}
