package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.arrays.NamedArrays;
import org.stagewise.io.internal.arrays.SparseMatrix;
import org.stagewise.io.internal.arrays.SparseVector;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.model.BoundsDraft;
import org.stagewise.io.internal.model.Matrices;

/** Makes a flat QP of arrays that are named by one of the conventions in {@link ArrayNames}. */
final class FlatQpReader {
    /**
     * A QP, and how its file was understood.
     *
     * @param hessian the name of its Hessian
     * @param statement the QP as a formula, which names each array that is used
     * @param unused the names of the other arrays
     */
    record Reading(FlatQp qp, String hessian, boolean singlePrecision, String statement, List<String> unused) {}

    private final Inventory inventory;
    private final NamedArrays arrays;
    private final String hessianName;
    private final SparseMatrix hessian;
    private final int variables;
    private final List<FlatQp.Row> rows = new ArrayList<>();
    private final Map<String, Integer> blockSizes = new LinkedHashMap<>();
    private final List<String> conditions = new ArrayList<>();

    private FlatQpReader(Inventory inventory) {
        this.inventory = inventory;
        arrays = inventory.arrays();
        hessianName = ArrayNames.HESSIAN.stream()
                .filter(name -> arrays.get(name) != null)
                .findFirst()
                .orElseThrow(() -> inventory.missing("P"));
        hessian = inventory.use(hessianName);
        variables = hessian.rows();
        if (hessian.columns() != variables) {
            throw new Refusal(hessianName, "expected a square matrix, found " + hessian.shape());
        }
        atMostOne(
                ArrayNames.HESSIAN,
                array -> array.rows() == variables && array.columns() == variables,
                "quadratic cost");
    }

    /** Reads the file's variables, which are the first group, or one of its structs. */
    static Reading read(List<NamedArrays> groups) {
        return new FlatQpReader(new Inventory(groups)).reading();
    }

    private Reading reading() {
        String linear = linearName();
        String constant = atMostOne(ArrayNames.CONSTANT, SparseMatrix::isScalar, "constant term");
        addMatrix(meaningOfA(linear));
        ArrayNames.OTHER_ROWS.forEach(this::addMatrix);
        addBounds();
        FlatQp qp =
                new FlatQp(upperTriangle(), vector(linear, variables, 0), vector(constant, 1, 0)[0], rows, blockSizes);
        String statement = "minimise 1/2 z'" + hessianName + "z + " + linear + "'z"
                + (constant == null ? "" : " + " + constant)
                + (conditions.isEmpty() ? "" : " subject to " + String.join(", ", conditions));
        return new Reading(qp, hessianName, hessian.isSinglePrecision(), statement, inventory.unused(variables));
    }

    private List<SparseVector> upperTriangle() {
        List<SparseVector> given = hessian.toRows();
        if (hessianName.equals("H") && Hessians.isOneTriangle(given)) {
            throw new Refusal(
                    "H",
                    "has one triangle only, which quadprog would halve and other solvers mirror; save the symmetric"
                            + " matrix");
        }
        return Hessians.upperTriangle(hessianName, given);
    }

    private String linearName() {
        String fitting = atMostOne(ArrayNames.LINEAR, array -> array.isVector(variables), "linear cost");
        SparseMatrix c = arrays.getIfNumbers("c");
        if (fitting != null && !fitting.equals("c") && c != null && c.isScalar()) {
            throw new Refusal(fitting + " and c", "c may be a constant term or a linear cost; name a constant r");
        }
        return fitting != null
                ? fitting
                : ArrayNames.LINEAR.stream()
                        .filter(name -> arrays.get(name) != null)
                        .findFirst()
                        .orElseThrow(() -> inventory.missing(hessianName.equals("H") ? "f" : "q"));
    }

    /** The conventions differ on A and b, so the other names must show which one the file keeps to. */
    private ArrayNames.Rows meaningOfA(String linear) {
        Predicate<String> has = arrays.names()::contains;
        boolean quadprogHessian = hessianName.equals("H");
        if (has.test("Aeq") || has.test("beq")) {
            return ArrayNames.A_BELOW_B;
        }
        if (has.test("Aineq") || arrays.getIfNumbers("G") != null || arrays.isEmpty("A") || arrays.isEmpty("b")) {
            return ArrayNames.A_EQUALS_B;
        }
        if (quadprogHessian != linear.equals("f")) {
            throw new Refusal(
                    "A and b",
                    "may mean A z = b or A z <= b, since " + hessianName + " and " + linear + " are of different"
                            + " conventions; name equalities Aeq and beq, and inequalities G and h");
        }
        return quadprogHessian ? ArrayNames.A_BELOW_B : ArrayNames.A_EQUALS_B;
    }

    private void addMatrix(ArrayNames.Rows names) {
        String name = names.matrix();
        if (arrays.get(name) == null) {
            names.limits().forEach(limit -> requireStray(name, limit));
            return;
        }
        SparseMatrix matrix = inventory.use(name);
        if (names.limits().stream().allMatch(arrays::isEmpty)) {
            throw new Refusal(name, "has no limits: the file has no " + String.join(" or ", names.upper()));
        }
        if (matrix.columns() != variables) {
            throw new Refusal(
                    name, "expected " + variables + " columns, as " + hessianName + " has, found " + matrix.shape());
        }
        addBlock(names, name + " z", matrix.toRows());
    }

    /** Limits without their matrix show that it was lost. One number beside other rows is a workspace's own. */
    private void requireStray(String matrix, String limit) {
        SparseMatrix array = arrays.getIfNumbers(limit);
        boolean mayBeStray = !arrays.names().contains(matrix)
                && ArrayNames.allRows().anyMatch(other -> !arrays.isEmpty(other.matrix()));
        if (!arrays.isEmpty(limit) && !(mayBeStray && (array == null || array.isScalar()))) {
            throw new Refusal(matrix, "missing, or not saved as numbers, though the file has its limits " + limit);
        }
    }

    private void addBounds() {
        double[] one = {1};
        List<SparseVector> identity = IntStream.range(0, variables)
                .mapToObj(variable -> new SparseVector(new int[] {variable}, one))
                .toList();
        addBlock(ArrayNames.BOUNDS, "z", identity);
    }

    private void addBlock(ArrayNames.Rows names, String subject, List<SparseVector> terms) {
        String lowerName = limitName(names.lower());
        String upperName = limitName(names.upper());
        double[] lower = limits(names, lowerName, terms.size(), Double.NEGATIVE_INFINITY);
        double[] upper = limits(names, upperName, terms.size(), Double.POSITIVE_INFINITY);
        for (int i = 0; i < terms.size(); i++) {
            if (lower[i] > upper[i]) {
                throw new Refusal(
                        lowerName + " and " + upperName,
                        "entry [" + i + "] has lower " + lower[i] + " above upper " + upper[i]);
            }
            rows.add(new FlatQp.Row(
                    terms.get(i),
                    lower[i] <= -BoundsDraft.NO_LIMIT ? Double.NEGATIVE_INFINITY : lower[i],
                    upper[i] >= BoundsDraft.NO_LIMIT ? Double.POSITIVE_INFINITY : upper[i]));
        }
        blockSizes.put(names.matrix(), terms.size());
        if (lowerName != null && lowerName.equals(upperName)) {
            conditions.add(subject + " = " + lowerName);
        } else if (lowerName != null || upperName != null) {
            conditions.add(Stream.of(lowerName, subject, upperName)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" <= ")));
        }
    }

    /** The one of these names that the file uses, if any. */
    private @Nullable String limitName(List<String> alternatives) {
        alternatives.forEach(arrays::get); // Refuses one that is not numbers.
        return atMostOne(alternatives, array -> true, "same limits");
    }

    private @Nullable String atMostOne(List<String> alternatives, Predicate<SparseMatrix> fits, String meaning) {
        List<String> found = alternatives.stream()
                .filter(name -> Stream.ofNullable(arrays.getIfNumbers(name)).anyMatch(fits))
                .toList();
        if (found.size() > 1) {
            throw new Refusal(String.join(" and ", found), "both give the " + meaning + "; keep one");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** One number bounds every variable. For rows it more likely shows that the arrays are not of one QP. */
    private double[] limits(ArrayNames.Rows names, @Nullable String name, int size, double none) {
        boolean forAll = names.equals(ArrayNames.BOUNDS)
                && name != null
                && inventory.use(name).isScalar();
        return forAll ? Matrices.filled(size, vector(name, 1, none)[0]) : vector(name, size, none);
    }

    /** The entries are finite, or else the value that stands for none. */
    private double[] vector(@Nullable String name, int size, double none) {
        if (name == null) {
            return Matrices.filled(size, none);
        }
        SparseMatrix array = inventory.use(name);
        if (!array.isVector(size)) {
            throw new Refusal(name, "expected " + size + " entries, found " + array.shape());
        }
        double[] vector = array.toVector();
        for (int i = 0; i < size; i++) {
            if (!Double.isFinite(vector[i]) && vector[i] != none) {
                throw new Refusal(name, "entry [" + i + "] is " + vector[i]);
            }
        }
        return vector;
    }
}
