package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.StageBuilder;

class RoundTripTest extends FileTestBase {
    private static final double[] AWKWARD = {0.0, -0.0, Double.MIN_VALUE, -Double.MAX_VALUE, 1e23, 2e-3, 0.1 + 0.2};

    private final Random random = new Random(1);

    @Test
    void everyBitSurvives() throws IOException {
        for (int trial = 0; trial < 200; trial++) {
            Problem problem = randomProblem();
            assertSameBits(read(written(ProblemFile.of(problem))).problem(), problem);
        }
    }

    @Test
    void aFieldThatStagesShareIsWrittenOnce() throws IOException {
        String text = written(read("{horizon: 5, stage: {A: 0.125, B: 1}, stages: [{A: 2}, {}, {}, {q: 3}, {}]}"));
        assertThat(text).containsOnlyOnce("0.125").containsOnlyOnce("\"B\"").containsOnlyOnce("\"q\"");
    }

    private Problem randomProblem() {
        int horizon = 1 + random.nextInt(6);
        boolean varying = random.nextBoolean();
        int[] states = IntStream.rangeClosed(0, horizon)
                .map(j -> varying ? random.nextInt(j == 0 ? 0 : 1, 4) : 2)
                .toArray();
        Problem.Builder builder = Problem.builder(horizon).constant(number());
        long commonSeed = random.nextLong();
        for (int j = 0; j < horizon; j++) {
            long ownSeed = random.nextLong();
            int nx = states[j];
            int next = states[j + 1];
            random.setSeed(random.nextInt(3) == 0 ? ownSeed + 1 : commonSeed);
            builder.stage(j, stage -> fill(stage, nx, random.nextInt(3), next));
            random.setSeed(ownSeed);
        }
        int last = states[horizon];
        if (random.nextBoolean()) {
            builder.terminal(terminal ->
                    terminal.stateCost(weight(last)).stateBounds(bounds(last)).constraints(matrix(2, last), bounds(2)));
        }
        return (random.nextBoolean() ? builder.initialState(vector(states[0])) : builder).build();
    }

    private void fill(StageBuilder stage, int states, int inputs, int nextStates) {
        int rows = random.nextInt(3);
        stage.dynamics(matrix(nextStates, states), matrix(nextStates, inputs))
                .dynamicsOffset(vector(nextStates))
                .stateCost(weight(states))
                .inputCost(weight(inputs))
                .crossCost(random.doubles((long) inputs * states, -0.1, 0.1).toArray())
                .linearStateCost(vector(states))
                .linearInputCost(vector(inputs))
                .stateBounds(bounds(states))
                .inputBounds(bounds(inputs))
                .constraints(matrix(rows, states), matrix(rows, inputs), bounds(rows));
    }

    private double[][] weight(int order) {
        double beside = new double[] {0.0, -0.0, 0.25}[random.nextInt(3)];
        double[][] weight = new double[order][order];
        for (int i = 0; i < order; i++) {
            Arrays.fill(weight[i], beside);
            weight[i][i] = random.nextBoolean() ? 2 : 2 + random.nextDouble();
        }
        return weight;
    }

    private Bounds bounds(int rows) {
        double[] lower = random.doubles(rows).map(t -> t < 0.3 ? -1e30 : -t).toArray();
        Bounds bounds = Bounds.of(
                lower, random.doubles(rows).map(t -> t < 0.5 ? 1e20 : 1).toArray());
        Penalty penalty = Penalty.of(random.doubles(rows).toArray(), new double[rows]);
        return List.of(Bounds.none(), bounds, bounds.soft(penalty), bounds.softUpper(Penalty.of(0, 3)))
                .get(random.nextInt(4));
    }

    private double[][] matrix(int rows, int columns) {
        return Stream.generate(() -> vector(columns)).limit(rows).toArray(double[][]::new);
    }

    private double[] vector(int size) {
        return random.nextInt(3) == 0
                ? new double[size]
                : DoubleStream.generate(this::number).limit(size).toArray();
    }

    private double number() {
        return random.nextBoolean()
                ? AWKWARD[random.nextInt(AWKWARD.length)]
                : Math.scalb(random.nextGaussian(), random.nextInt(-1000, 1000));
    }
}
