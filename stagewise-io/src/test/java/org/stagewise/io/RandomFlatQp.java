package org.stagewise.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A feasible optimal control problem, flattened in OSQP's convention with its rows shuffled, scaled and negated. */
final class RandomFlatQp {
    enum Ordering {
        STATE_THEN_INPUT,
        INPUT_THEN_STATE,
        ALL_STATES_FIRST,
        ALL_INPUTS_FIRST,
        SHUFFLED
    }

    enum Start {
        FIXED,
        FREE,
        ELIMINATED
    }

    record Row(double[] terms, double lower, double upper) {}

    final int horizon;
    final int states;
    final int inputs;
    final double[][] hessian;
    final double[] linear;
    final List<Row> rows = new ArrayList<>();

    private final Random random;
    private final boolean sparse;
    private final int[][] x;
    private final int[][] u;
    private final double[] feasible;

    /** Sparse dynamics are chains of integrators; nothing but the ordering then tells a state from an input. */
    RandomFlatQp(Random random, Ordering ordering, Start start, boolean sparse) {
        this.random = random;
        this.sparse = sparse;
        horizon = random.nextInt(3, 9);
        states = random.nextInt(2, 6);
        inputs = random.nextInt(1, states + 1);
        x = new int[horizon + 1][states];
        u = new int[horizon + 1][inputs];
        x[0] = new int[start == Start.ELIMINATED ? 0 : states];
        u[horizon] = new int[0];
        int count = number(ordering);
        feasible = random.doubles(count, -1, 1).toArray();
        linear = random.doubles(count, -5, 5).toArray();
        hessian = new double[count][count];
        for (int j = 0; j <= horizon; j++) {
            addStage(j, ordering != Ordering.SHUFFLED);
        }
        if (start == Start.FIXED) {
            Arrays.stream(x[0]).forEach(state -> addRow(new int[] {state}, 0));
        }
        Collections.shuffle(rows, random);
    }

    byte[] toNpz() throws IOException {
        return new Npz()
                .matrix("P", hessian)
                .vector("q", linear)
                .matrix("A", rows.stream().map(Row::terms).toArray(double[][]::new))
                .vector("l", rows.stream().mapToDouble(Row::lower).toArray())
                .vector("u", rows.stream().mapToDouble(Row::upper).toArray())
                .bytes();
    }

    private int number(Ordering ordering) {
        List<int[]> blocks = new ArrayList<>();
        if (ordering == Ordering.ALL_STATES_FIRST || ordering == Ordering.ALL_INPUTS_FIRST) {
            blocks.addAll(List.of(ordering == Ordering.ALL_STATES_FIRST ? x : u));
            blocks.addAll(List.of(ordering == Ordering.ALL_STATES_FIRST ? u : x));
        } else {
            for (int j = 0; j <= horizon; j++) {
                blocks.addAll(ordering == Ordering.STATE_THEN_INPUT ? List.of(x[j], u[j]) : List.of(u[j], x[j]));
            }
        }
        int count = blocks.stream().mapToInt(block -> block.length).sum();
        List<Integer> indices =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        if (ordering == Ordering.SHUFFLED) {
            Collections.shuffle(indices, random);
        }
        blocks.forEach(block -> Arrays.setAll(block, unused -> indices.remove(0)));
        return count;
    }

    private void addStage(int j, boolean withEqualities) {
        int[] variables = joined(x[j], u[j]);
        double coupling = sparse ? 0 : random.nextDouble();
        for (int variable : variables) {
            Arrays.stream(variables).forEach(other -> hessian[variable][other] = coupling);
            hessian[variable][variable] += 0.5 + random.nextDouble();
            addRow(new int[] {variable}, random.nextBoolean() ? 0.3 : Double.POSITIVE_INFINITY);
        }
        if (random.nextInt(3) == 0) {
            addRow(variables, withEqualities && j > 0 && random.nextBoolean() ? 0 : 0.1);
        }
        for (int i = 0; j < horizon && i < states; i++) {
            int[] chain = joined(slice(x[j], i, i + 2), slice(u[j], states - 1 - i, states - i));
            addRow(joined(new int[] {x[j + 1][i]}, sparse ? chain : variables), 0);
        }
    }

    private void addRow(int[] variables, double margin) {
        double[] terms = new double[feasible.length];
        double scale = Math.pow(10, random.nextDouble(-1, 1));
        double value = 0;
        for (int variable : variables) {
            terms[variable] = scale * random.nextDouble(0.5, 1.5) * (random.nextBoolean() ? 1 : -1);
            value += terms[variable] * feasible[variable];
        }
        rows.add(new Row(terms, value - margin * scale, value + margin * scale));
    }

    private static int[] slice(int[] block, int from, int to) {
        return Arrays.copyOfRange(block, Math.min(from, block.length), Math.min(to, block.length));
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
