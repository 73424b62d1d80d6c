package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.List;
import org.stagewise.Status;

/** Rounds of {@link Substitution}, each on the QP that the one before left, since helpers may define helpers. */
final class Substitutions {
    private final List<Substitution> lastFirst = new ArrayList<>();

    void add(Substitution round) {
        lastFirst.add(0, round);
    }

    int helperCount() {
        return lastFirst.stream().mapToInt(Substitution::helperCount).sum();
    }

    /** The index in the file of a variable that is left. */
    int original(int variable) {
        int index = variable;
        for (Substitution round : lastFirst) {
            index = round.original(index);
        }
        return index;
    }

    /** Returns all variables from those that are left, and fills in the multipliers of the definitions. */
    double[] restore(double[] left, double[] multipliers, Status status) {
        double[] variables = left;
        for (Substitution round : lastFirst) {
            variables = round.variables(variables, status);
            round.completeMultipliers(multipliers, variables, status);
        }
        return variables;
    }
}
