package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.arrays.NamedArrays;
import org.stagewise.io.internal.arrays.SparseMatrix;
import org.stagewise.io.internal.arrays.SparseVector;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.model.BoundsDraft;
import org.stagewise.io.internal.model.Matrices;

/** Makes a flat QP of arrays that are named as in qpsolvers, OSQP, QPALM or PIQP. */
public final class FlatQpReader {
    /** The arrays that can be part of a QP. */
    public static final Set<String> NAMES =
            Set.of("P", "q", "c", "A", "b", "l", "u", "G", "h", "h_l", "h_u", "lb", "ub", "x_l", "x_u", "x_lb", "x_ub");

    private final NamedArrays arrays;
    private final List<FlatQp.Row> rows = new ArrayList<>();
    private final Map<String, Integer> blockSizes = new LinkedHashMap<>();
    private final int variables;

    private FlatQpReader(NamedArrays arrays, int variables) {
        this.arrays = arrays;
        this.variables = variables;
    }

    static FlatQp read(NamedArrays arrays) {
        SparseMatrix p = arrays.get("P");
        if (p == null) {
            throw new Refusal(
                    "P",
                    "missing: a flat QP needs P and q, with G, h, A, b, lb and ub as in qpsolvers, A, l and u as in"
                            + " OSQP, or the names of PIQP");
        }
        if (p.rows() != p.columns()) {
            throw new Refusal("P", "expected a square matrix, found " + p.shape());
        }
        FlatQpReader reader = new FlatQpReader(arrays, p.rows());
        reader.addMatrix("A", List.of("b", "l"), List.of("b", "u"));
        reader.addMatrix("G", List.of("h_l"), List.of("h", "h_u"));
        reader.addBounds();
        return new FlatQp(Hessians.upperTriangle(p.toRows()), reader.linearCost(), reader.rows, reader.blockSizes);
    }

    private double[] linearCost() {
        String name = arrays.get("q") != null ? "q" : present(List.of("c"));
        if (name == null) {
            throw new Refusal("q", "missing: a flat QP needs its linear cost as q or c, even if that is zero");
        }
        return vector(name, variables, 0);
    }

    private void addMatrix(String name, List<String> lowerNames, List<String> upperNames) {
        SparseMatrix matrix = arrays.get(name);
        String lower = present(lowerNames);
        String upper = present(upperNames);
        String limits = lower != null ? lower : upper;
        if (matrix == null) {
            if (limits != null) {
                throw new Refusal(name, "missing, or not saved as numbers, though the file has its limits " + limits);
            }
            return;
        }
        if (limits == null) {
            throw new Refusal(name, "has no limits: the file has no " + String.join(" or ", upperNames));
        }
        if (matrix.columns() != variables) {
            throw new Refusal(name, "expected " + variables + " columns, as P has, found " + matrix.shape());
        }
        addBlock(name, matrix.toRows(), lower, upper);
    }

    private void addBounds() {
        double[] one = {1};
        List<SparseVector> identity = IntStream.range(0, variables)
                .mapToObj(variable -> new SparseVector(new int[] {variable}, one))
                .toList();
        addBlock("bounds", identity, present(List.of("lb", "x_l", "x_lb")), present(List.of("ub", "x_u", "x_ub")));
    }

    private void addBlock(
            String name, List<SparseVector> terms, @Nullable String lowerName, @Nullable String upperName) {
        double[] lower = vector(lowerName, terms.size(), Double.NEGATIVE_INFINITY);
        double[] upper = vector(upperName, terms.size(), Double.POSITIVE_INFINITY);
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
        blockSizes.put(name, terms.size());
    }

    /** The one of these names that the file uses, if any. */
    private @Nullable String present(List<String> alternatives) {
        List<String> found =
                alternatives.stream().filter(name -> arrays.get(name) != null).toList();
        if (found.size() > 1) {
            throw new Refusal(String.join(" and ", found), "both give the same limits; keep one");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** The entries are finite, or else the value that stands for none. */
    private double[] vector(@Nullable String name, int size, double none) {
        SparseMatrix array = name == null ? null : arrays.get(name);
        if (name == null || array == null) {
            return Matrices.filled(size, none);
        }
        if (Math.min(array.rows(), array.columns()) != 1 || Math.max(array.rows(), array.columns()) != size) {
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
