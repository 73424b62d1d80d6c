package org.stagewise.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A feasible optimal control problem, flattened in OSQP's convention with its rows shuffled, scaled and negated. */
final class RandomFlatQp {
    enum Ordering {
        STATE_THEN_INPUT,
        INPUT_THEN_STATE,
        ALL_STATES_FIRST,
        ALL_INPUTS_FIRST,
        /** Each state or input runs through time before the next starts, as in a matrix with a row for each stage. */
        SIGNAL_BY_SIGNAL,
        SHUFFLED
    }

    enum Start {
        FIXED,
        FREE,
        ELIMINATED
    }

    /** What joins the stages besides the dynamics. */
    enum Coupling {
        RATE_LIMIT,
        RATE_COST,
        LAST_INPUT_HELD,
        INPUTS_HELD_IN_BLOCKS,
        HELD_BY_EQUALITIES,
        SHARED_SLACK,
        SHARED_PARAMETER,
        BUDGET,
        /** As CVXPY tracks: a variable for each state's error, and a bounded one for each input's rate. */
        HELPERS,
        /** The helpers of terms whose weight is zero, which their equalities fix. */
        CONSTANT_HELPERS,
        /** An output for each state, and a helper for the output's error. */
        NESTED_HELPERS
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
    private final Set<Coupling> couplings;
    private final int[] shared;
    private final int[][] helpers;
    private final double[] feasible;

    /** Sparse dynamics are chains of integrators; nothing but the ordering then tells a state from an input. */
    RandomFlatQp(Random random, Ordering ordering, Start start, boolean sparse, Coupling... couplings) {
        this.couplings = Set.of(couplings);
        this.random = random;
        this.sparse = sparse;
        // Signal by signal, a chain that is longer than its horizon is also a stacked one with the two swapped.
        horizon = random.nextInt(3, 9) + (couplings.length == 0 && ordering != Ordering.SIGNAL_BY_SIGNAL ? 0 : 10);
        states = random.nextInt(2, 6);
        inputs = random.nextInt(1, states + 1);
        x = new int[horizon + 1][states];
        u = new int[horizon + 1][inputs];
        x[0] = new int[start == Start.ELIMINATED ? 0 : states];
        u[horizon] = new int[0];
        holdInputs();
        shared = new int[has(Coupling.SHARED_SLACK) || has(Coupling.SHARED_PARAMETER) ? 1 : 0];
        helpers = new int[horizon + 1][];
        Arrays.setAll(helpers, j -> new int[j > 0 ? helperCount(j) : 0]);
        int count = number(ordering);
        feasible = random.doubles(count, -1, 1).toArray();
        linear = random.doubles(count, -5, 5).toArray();
        hessian = new double[count][count];
        for (int j = 0; j <= horizon; j++) {
            addStage(j, ordering != Ordering.SHUFFLED && couplings.length == 0);
            addHelpers(j);
            if (j > 0 && j < horizon && u[j] != u[j - 1]) {
                coupleInputs(j);
            }
        }
        Arrays.stream(shared).forEach(variable -> addSquare(new int[] {variable}));
        if (has(Coupling.BUDGET)) {
            addRow(
                    Arrays.stream(u, 0, horizon)
                            .mapToInt(input -> input[0])
                            .distinct()
                            .toArray(),
                    random.nextBoolean() ? 0 : 0.1);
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

    private void holdInputs() {
        for (int j = 1; j < horizon; j++) {
            boolean held = (has(Coupling.LAST_INPUT_HELD) && j > horizon / 3)
                    || (has(Coupling.INPUTS_HELD_IN_BLOCKS) && j % 3 > 0);
            u[j] = held ? u[j - 1] : u[j];
        }
    }

    private int number(Ordering ordering) {
        List<int[]> blocks = new ArrayList<>();
        if (Set.of(Ordering.ALL_STATES_FIRST, Ordering.ALL_INPUTS_FIRST, Ordering.SIGNAL_BY_SIGNAL)
                .contains(ordering)) {
            blocks.addAll(List.of(ordering == Ordering.ALL_INPUTS_FIRST ? u : x));
            blocks.addAll(List.of(ordering == Ordering.ALL_INPUTS_FIRST ? x : u));
        } else {
            for (int j = 0; j <= horizon; j++) {
                blocks.addAll(ordering == Ordering.STATE_THEN_INPUT ? List.of(x[j], u[j]) : List.of(u[j], x[j]));
            }
        }
        if (!couplings.isEmpty()) {
            blocks = new ArrayList<>(blocks.stream().distinct().toList());
            blocks.addAll(random.nextBoolean() ? 0 : blocks.size(), List.of(helpers));
            blocks.add(random.nextBoolean() ? 0 : blocks.size(), shared);
        }
        int count = blocks.stream().mapToInt(block -> block.length).sum();
        List<Integer> indices =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        if (ordering == Ordering.SHUFFLED) {
            Collections.shuffle(indices, random);
        }
        blocks.forEach(block -> Arrays.setAll(block, unused -> indices.remove(0)));
        if (ordering == Ordering.SIGNAL_BY_SIGNAL) {
            renumberBySignal(x, states);
            renumberBySignal(u, inputs);
        }
        return count;
    }

    private static void renumberBySignal(int[][] blocks, int signals) {
        List<int[]> stages = Arrays.stream(blocks)
                .filter(block -> block.length > 0)
                .distinct()
                .toList();
        int next = stages.get(0)[0];
        for (int i = 0; i < signals; i++) {
            for (int[] stage : stages) {
                stage[i] = next++;
            }
        }
    }

    private int helperCount(int j) {
        if (has(Coupling.HELPERS)) {
            return states + u[j].length;
        }
        return has(Coupling.CONSTANT_HELPERS) || has(Coupling.NESTED_HELPERS) ? 2 * states : 0;
    }

    private void addStage(int j, boolean withEqualities) {
        int[] variables = joined(x[j], u[j]);
        double coupling = sparse ? 0 : random.nextDouble();
        for (int variable : variables) {
            Arrays.stream(variables).forEach(other -> hessian[variable][other] += coupling);
            hessian[variable][variable] += 0.5 + random.nextDouble();
            addRow(new int[] {variable}, random.nextBoolean() ? 0.3 : Double.POSITIVE_INFINITY);
        }
        if (random.nextInt(3) == 0) {
            addRow(variables, withEqualities && j > 0 && random.nextBoolean() ? 0 : 0.1);
        }
        for (int i = 0; j < horizon && i < states; i++) {
            int[] chain = joined(slice(x[j], i, i + 2), slice(u[j], states - 1 - i, states - i));
            int[] parameter = has(Coupling.SHARED_PARAMETER) ? shared : new int[0];
            int[] sources = joined(parameter, sparse ? chain : variables);
            // Held inputs cannot steady a plant that grows over so long a horizon.
            addRow(joined(new int[] {x[j + 1][i]}, sources), couplings.isEmpty() ? 1 : sources.length, 0);
        }
        if (has(Coupling.SHARED_SLACK)) {
            addRow(joined(slice(x[j], 0, 1), shared), 0.1);
        }
    }

    private void coupleInputs(int j) {
        for (int i = 0; i < inputs; i++) {
            int[] pair = {u[j - 1][i], u[j][i]};
            if (has(Coupling.HELD_BY_EQUALITIES) && j > horizon / 3) {
                addRow(pair, 0);
            } else if (has(Coupling.RATE_LIMIT)) {
                addRow(pair, 0.1);
            }
            if (has(Coupling.RATE_COST)) {
                addSquare(sparse ? pair : joined(u[j - 1], u[j]));
            }
        }
    }

    private void addHelpers(int j) {
        for (int i = 0; i < helpers[j].length; i++) {
            int[] helper = {helpers[j][i]};
            addSquare(helper);
            if (i < states) {
                addRow(joined(helper, sparse ? slice(x[j], i, i + 1) : x[j]), 0);
            } else if (has(Coupling.CONSTANT_HELPERS)) {
                addRow(helper, 0);
            } else if (has(Coupling.NESTED_HELPERS)) {
                addRow(new int[] {helpers[j][i], helpers[j][i - states]}, 0);
            } else {
                addRow(joined(helper, new int[] {u[j - 1][i - states], u[j][i - states]}), 0);
                addRow(helper, 0.2);
            }
        }
    }

    /** Adds the square of a random sum of variables to the cost. */
    private void addSquare(int[] variables) {
        double[] weights = random.doubles(variables.length, 0.5, 2).toArray();
        for (int i = 0; i < variables.length; i++) {
            for (int k = 0; k < variables.length; k++) {
                hessian[variables[i]][variables[k]] += weights[i] * weights[k];
            }
        }
    }

    private boolean has(Coupling coupling) {
        return couplings.contains(coupling);
    }

    /** The most variables that a stage has if one carries what joins the stages by hand. */
    int largestStageByHand() {
        boolean previousInput = Stream.of(Coupling.RATE_LIMIT, Coupling.RATE_COST, Coupling.HELPERS)
                .anyMatch(this::has);
        return states + inputs + (previousInput ? inputs : 0) + shared.length + (has(Coupling.BUDGET) ? 1 : 0);
    }

    private void addRow(int[] variables, double margin) {
        addRow(variables, 1, margin);
    }

    private void addRow(int[] variables, double weightOfFirst, double margin) {
        double[] terms = new double[feasible.length];
        double scale = Math.pow(10, random.nextDouble(-1, 1));
        double value = 0;
        for (int variable : variables) {
            terms[variable] = scale * random.nextDouble(0.5, 1.5) * (random.nextBoolean() ? 1 : -1);
            terms[variable] *= variable == variables[0] ? weightOfFirst : 1;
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
