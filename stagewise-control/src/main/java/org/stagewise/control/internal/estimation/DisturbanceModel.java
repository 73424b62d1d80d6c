package org.stagewise.control.internal.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Subspace;
import org.stagewise.control.internal.matrices.Units;
import org.stagewise.control.internal.models.Plant;

/**
 * Constant, unknown disturbances d, which add {@code onStates} d to the next state and {@code onOutputs} d to the
 * outputs. One for each output removes the offset, provided that they can be detected (Pannocchia and Rawlings).
 */
public record DisturbanceModel(double[][] onStates, double[][] onOutputs) {
    /** A disturbance whose effect is closer than this to what others explain would take hundreds of steps to find. */
    private static final double DISTINCT = 0.05;

    /**
     * One detectable disturbance for each output of a detectable plant. Those on the inputs come first, since they suit
     * slow, integrating and unstable plants; then those on the states. One on an output would leave the states apart
     * from what is measured, so it comes last.
     */
    static DisturbanceModel chosenFor(Plant plant, double[] outputSizes) {
        int states = plant.states();
        int size = states + plant.outputs();
        double[][] a = Matrices.copy(plant.a());
        double[][] c = Detectability.relative(plant.c(), outputSizes);
        Units units = new Units(states, plant.inputs());
        units.rescale(a, Matrices.copy(plant.b()), c);

        // Disturbances are detectable if their columns are independent of those of [A - I; C].
        Subspace explained = new Subspace(size, size);
        Matrices.addToDiagonal(a, -1);
        for (int k = 0; k < states; k++) {
            double[] column = explained.offer();
            for (int i = 0; i < size; i++) {
                column[i] = i < states ? a[i][k] : c[i - states][k];
            }
        }
        explained.extend();
        double[] worth = IntStream.range(0, size)
                .mapToDouble(i -> i < states ? units.worth(i) : 1 / outputSizes[i - states])
                .toArray();

        double[][] atInputs = new double[plant.inputs()][size];
        Matrices.transpose(atInputs, plant.b());
        List<double[]> anywhere = List.of(Matrices.identity(size));
        List<double[]> chosen = new ArrayList<>();
        choose(List.of(atInputs), DISTINCT, worth, explained, chosen);
        choose(anywhere.subList(0, states), DISTINCT, worth, explained, chosen);
        choose(anywhere, Subspace.ROUND_OFF, worth, explained, chosen);

        double[][] rows = new double[size][chosen.size()];
        Matrices.transpose(rows, chosen.toArray(double[][]::new));
        return new DisturbanceModel(
                List.of(rows).subList(0, states).toArray(double[][]::new),
                List.of(rows).subList(states, size).toArray(double[][]::new));
    }

    /** Checks a user's model, in which an empty array stands for zeros. */
    DisturbanceModel checkedFor(Plant plant) {
        double[][] given = onStates.length > 0 ? onStates : onOutputs;
        int count = given.length > 0 ? given[0].length : 0;
        DisturbanceModel whole = new DisturbanceModel(
                onStates.length > 0 ? onStates : new double[plant.states()][count],
                onOutputs.length > 0 ? onOutputs : new double[plant.outputs()][count]);
        Require.matrix("disturbanceModel.onStates", whole.onStates, plant.states(), count);
        Require.matrix("disturbanceModel.onOutputs", whole.onOutputs, plant.outputs(), count);
        return whole;
    }

    int count() {
        return onStates[0].length;
    }

    /** [A onStates; 0 I], for the state (x, d). */
    double[][] extendA(double[][] a) {
        double[][] extended = Matrices.identity(a.length + count());
        Matrices.assign(extended, a);
        Matrices.place(extended, 0, a.length, Matrices.flat(onStates), count());
        return extended;
    }

    /** [C onOutputs]. */
    double[][] extendC(double[][] c) {
        double[][] extended = new double[c.length][onStates.length + count()];
        Matrices.assign(extended, c);
        Matrices.place(extended, 0, onStates.length, Matrices.flat(onOutputs), count());
        return extended;
    }

    /** Takes the most distinct of the candidates in turn, for as long as one is distinct enough. */
    private static void choose(
            List<double[]> candidates, double least, double[] worth, Subspace explained, List<double[]> chosen) {
        while (explained.rank() < worth.length) {
            double[] best = candidates.stream()
                    .max(Comparator.comparingDouble(column -> Dense.norm(unexplained(column, worth, explained))))
                    .orElseThrow();
            double[] news = unexplained(best, worth, explained);
            if (Dense.norm(news) <= least) {
                return;
            }
            Dense.assign(explained.offer(), news);
            explained.extend();
            chosen.add(best);
        }
    }

    private static double[] unexplained(double[] column, double[] worth, Subspace explained) {
        double[] rest = IntStream.range(0, worth.length)
                .mapToDouble(i -> column[i] * worth[i])
                .toArray();
        Dense.scale(rest, 1 / Math.max(Dense.norm(rest), Double.MIN_NORMAL));
        explained.remove(0, explained.rank(), rest);
        return rest;
    }
}
