package org.stagewise.io.internal.flat;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stagewise.io.internal.arrays.NamedArrays;
import org.stagewise.io.internal.arrays.SparseMatrix;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.model.Notes;

/** Finds the QP among a file's variables and structs, and sees to it that no other array is dropped in silence. */
final class Inventory {
    private final List<NamedArrays> groups;
    private final NamedArrays own;
    private final Set<String> used = new HashSet<>();

    /** The first group is the file's variables, and holds the QP if it has a Hessian. The others are structs. */
    Inventory(List<NamedArrays> groups) {
        this.groups = groups;
        own = groupOfQp();
    }

    /** The arrays among which the QP is. */
    NamedArrays arrays() {
        return own;
    }

    /** Records that an array is part of the QP. */
    SparseMatrix use(String name) {
        used.add(name);
        return Objects.requireNonNull(own.get(name));
    }

    /** The names of the arrays that are no part of the QP. One that looks like a limit of it is refused. */
    List<String> unused(int variables) {
        for (String name : own.names()) {
            if (ArrayNames.isMisspeltLimit(name)) {
                throw new Refusal(
                        Refusal.excerpt(own.qualified(name)),
                        "looks like a limit of the QP, but no convention has this name; rename it or leave it out. "
                                + conventions());
            }
        }
        groups.stream().filter(group -> !group.equals(own)).forEach(group -> requireNoLimits(group, variables));
        return groups.stream()
                .flatMap(group -> group.names().stream()
                        .filter(name -> !name.isEmpty() && !(group.equals(own) && isAccountedFor(name)))
                        .map(group::qualified))
                .filter(name -> !own.qualified("").startsWith(name + "."))
                .toList();
    }

    /** An empty array or a None is an absent part. */
    private boolean isAccountedFor(String name) {
        return used.contains(name) || (ArrayNames.ALL.contains(name) && own.isEmpty(name));
    }

    private NamedArrays groupOfQp() {
        // H may as well be a horizon or a matrix of measurements, so it counts only where there is no P.
        for (String hessian : ArrayNames.HESSIAN) {
            List<NamedArrays> found = groups.stream()
                    .filter(group -> group.names().contains(hessian))
                    .toList();
            List<NamedArrays> whole = found.stream()
                    .filter(group -> ArrayNames.LINEAR.stream().anyMatch(group.names()::contains))
                    .toList();
            if (whole.size() > 1 && !whole.contains(groups.get(0))) {
                throw new Refusal("several structs have a field " + hessian + "; save one QP to a file");
            }
            if (!whole.isEmpty()) {
                return whole.get(0);
            }
        }
        return groups.stream()
                .filter(group -> ArrayNames.HESSIAN.stream().anyMatch(group.names()::contains))
                .findFirst()
                .orElse(groups.get(0));
    }

    /** Refuses bounds or rows that fit the QP and stand apart from it, unless the QP has its own of that name. */
    private void requireNoLimits(NamedArrays other, int variables) {
        Stream<String> bounds = ArrayNames.BOUNDS.limits().stream()
                .filter(name -> has(other, name, array -> array.isVector(variables) || array.isScalar()));
        Stream<String> matrices = ArrayNames.allRows()
                .filter(rows -> has(other, rows.matrix(), array -> array.columns() == variables)
                        && rows.limits().stream().anyMatch(other.names()::contains))
                .map(ArrayNames.Rows::matrix);
        List<String> apart = Stream.concat(bounds, matrices)
                .filter(name -> !used.contains(name))
                .map(other::qualified)
                .toList();
        if (!apart.isEmpty()) {
            throw new Refusal(
                    String.join(" and ", apart),
                    "would limit the QP, but the file does not keep the two together; save all of the QP's arrays in"
                            + " one struct, or all as variables");
        }
    }

    private static boolean has(NamedArrays group, String name, Predicate<SparseMatrix> fits) {
        SparseMatrix array = group.getIfNumbers(name);
        return array != null && fits.test(array);
    }

    /** The refusal of a file that lacks a part of every convention. */
    Refusal missing(String name) {
        List<String> found = groups.stream()
                .flatMap(group -> group.names().stream().map(group::qualified))
                .toList();
        return new Refusal(
                name,
                "missing: the file has " + (found.isEmpty() ? "no arrays" : Notes.list(found)) + ". " + conventions());
    }

    private static String conventions() {
        return "The names are P q G h A b lb ub (qpsolvers), P q r A l u (OSQP), P c A b G h_l h_u x_l x_u (PIQP)"
                + " or H f A b Aeq beq lb ub (quadprog).";
    }
}
