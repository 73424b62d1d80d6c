package org.stagewise.internal.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.model.Arrangement;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.StageData;
import org.stagewise.internal.workers.Team;

/** A random Newton system, and its solution as one dense matrix by Gaussian elimination. */
final class RandomSystem {
    enum Kind {
        DIAGONAL,
        BLOCK,
        COMPACT,
        /** Most entries are zero, in the same places at every stage. */
        SPARSE,
        SCALAR
    }

    /** Whoever changes one calls {@link #takeUp}. */
    final List<StageData> stages;

    final Program program;
    final Layout layout;
    final Scaling scaling;
    final Operators operators;
    final double[] weights;
    final double[] gradient;
    final double[] forces;
    final double[] defect;
    final Random random;

    /** The rows that exist, as opposed to padding; the variables come first. */
    private final List<Integer> rows = new ArrayList<>();

    private final List<Integer> equalities = new ArrayList<>();
    private final int variableCount;
    private final double density;

    RandomSystem(Kind kind, int horizon, boolean varying, boolean fixedStart, long seed) {
        this(new Team(1), kind, horizon, varying, fixedStart, seed);
    }

    RandomSystem(Team team, Kind kind, int horizon, boolean varying, boolean fixedStart, long seed) {
        this(team, kind, kind == Kind.SPARSE, horizon, varying, fixedStart, seed);
    }

    RandomSystem(Kind kind, boolean tight, int horizon, boolean varying, boolean fixedStart, long seed) {
        this(new Team(1), kind, tight, horizon, varying, fixedStart, seed);
    }

    private RandomSystem(
            Team team, Kind kind, boolean tight, int horizon, boolean varying, boolean fixedStart, long seed) {
        random = new Random(seed);
        density = kind == Kind.SPARSE ? 0.3 : 1;
        stages = stages(kind == Kind.DIAGONAL, horizon, varying);
        program = new Program(
                stages,
                fixedStart,
                kind == Kind.DIAGONAL,
                kind == Kind.SCALAR ? Kernels.scalar() : Kernels.fastest(),
                kind == Kind.COMPACT ? Arrangement.LANES : tight ? Arrangement.TIGHT : Arrangement.PADDED,
                team);
        layout = program.layout();
        operators = new Operators(program);
        scaling = new Scaling(program);
        scaling.update(program.linearCost());
        list(Group.INPUTS);
        list(Group.STATES);
        variableCount = rows.size();
        list(Group.CONSTRAINTS);
        weights = layout.newRows();
        gradient = layout.newVariables();
        forces = layout.newRows();
        rows.forEach(row -> forces[row] = random.nextGaussian());
        defect = layout.newEqualities();
        rows.subList(0, variableCount).forEach(row -> gradient[row] = random.nextGaussian());
        for (int j = 0; j <= horizon; j++) {
            for (int i = 0; i < layout.blockSize(j); i++) {
                equalities.add(layout.equality(j, i));
                defect[layout.equality(j, i)] = random.nextGaussian();
            }
        }
    }

    /** Gives the program the matrices that a stage has now. */
    void takeUp(int j) {
        StageData stage = stages.get(j);
        program.setCost(j, stage.stateCost(), stage.crossCost(), stage.inputCost());
        program.setRows(Part.DYNAMICS, j, stage.a(), stage.b());
        program.setRows(Part.CONSTRAINTS, j, stage.c(), stage.d());
        program.pack();
    }

    /** Switches so many rows on or off. */
    void toggle(int count) {
        for (int i = 0; i < count; i++) {
            int row = rows.get(random.nextInt(rows.size()));
            weights[row] = weights[row] == 0 ? 1e3 : 0;
        }
    }

    /** The largest difference between a direction and the dense solution, relative to the latter. */
    double error(Direction direction) {
        double[] expected = eliminate(assemble());
        double error = 0;
        for (int i = 0; i < expected.length; i++) {
            double actual = i < variableCount
                    ? direction.values()[rows.get(i)]
                    : direction.lambda()[equalities.get(i - variableCount)];
            error = Math.max(error, Math.abs(actual - expected[i]));
        }
        error = Math.max(error, errorOfProducts(direction));
        return error / Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    }

    /** How far the rows' values and the force are from the products that they stand for. */
    private double errorOfProducts(Direction direction) {
        double[] values = direction.values().clone();
        double[] force = layout.newVariables();
        operators.completeRows(values);
        operators.cost(values, force);
        operators.addEqualitiesTransposed(direction.lambda(), force);
        double error = 0;
        for (int i = 0; i < values.length; i++) {
            error = Math.max(error, Math.abs(values[i] - direction.values()[i]));
            error = Math.max(
                    error, i < force.length ? Math.abs(force[i] - direction.force()[i]) : 0);
        }
        return error;
    }

    /** [H M' -gradient - G'forces; M 0 -defect]. */
    private double[][] assemble() {
        int size = variableCount + equalities.size();
        double[][] system = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            system[i][size] = i < variableCount
                    ? -gradient[rows.get(i)] - forces[rows.get(i)]
                    : -defect[equalities.get(i - variableCount)];
            system[i][i] = i < variableCount ? weights[rows.get(i)] : 0;
        }
        for (int j = 0; j < program.stageCount(); j++) {
            assembleStage(j, system);
        }
        return system;
    }

    private void assembleStage(int j, double[][] system) {
        StageData stage = stages.get(j);
        int nx = stage.states();
        int nu = stage.inputs();
        int[] place = new int[nx + nu];
        Arrays.setAll(place, i -> rows.indexOf(i < nx ? layout.state(j, i) : layout.variable(j, i - nx)));
        for (int i = 0; i < nx + nu; i++) {
            for (int k = 0; k < nx + nu; k++) {
                system[place[i]][place[k]] += cost(stage, Math.max(i, k), Math.min(i, k));
                for (int r = 0; r < stage.rows(); r++) {
                    system[place[i]][place[k]] += weights[layout.row(j, r)]
                            * entry(stage, stage.c(), stage.d(), r, i)
                            * entry(stage, stage.c(), stage.d(), r, k);
                }
            }
            for (int r = 0; r < stage.rows(); r++) {
                system[place[i]][system.length] -= forces[layout.row(j, r)] * entry(stage, stage.c(), stage.d(), r, i);
            }
            for (int r = 0; r < stage.nextStates(); r++) {
                setSymmetric(system, layout.equality(j + 1, r), place[i], -entry(stage, stage.a(), stage.b(), r, i));
            }
            if (i < layout.blockSize(j)) {
                setSymmetric(system, layout.equality(j, i), place[i], 1);
            }
        }
    }

    private void setSymmetric(double[][] system, int equality, int variable, double value) {
        int row = variableCount + equalities.indexOf(equality);
        system[row][variable] = value;
        system[variable][row] = value;
    }

    private static double cost(StageData stage, int i, int k) {
        int nx = stage.states();
        return i < nx ? stage.stateCost()[i * nx + k] : entry(stage, stage.crossCost(), stage.inputCost(), i - nx, k);
    }

    private static double entry(StageData stage, double[] onStates, double[] onInputs, int row, int i) {
        return i < stage.states()
                ? onStates[row * stage.states() + i]
                : onInputs[row * stage.inputs() + i - stage.states()];
    }

    private static double[] eliminate(double[][] system) {
        int size = system.length;
        for (int k = 0; k < size; k++) {
            for (int i = k + 1; i < size; i++) {
                if (Math.abs(system[i][k]) > Math.abs(system[k][k])) {
                    Collections.swap(Arrays.asList(system), i, k);
                }
            }
            for (int i = 0; i < size; i++) {
                double multiple = i == k ? 0 : system[i][k] / system[k][k];
                for (int m = k; multiple != 0 && m <= size; m++) {
                    system[i][m] -= multiple * system[k][m];
                }
            }
        }
        double[] solution = new double[size];
        Arrays.setAll(solution, i -> system[i][size] / system[i][i]);
        return solution;
    }

    private void list(Group group) {
        for (int j = 0; j < program.stageCount(); j++) {
            for (int i = 0; i < group.size(program.stage(j)); i++) {
                rows.add(group.index(layout, j, i));
            }
        }
    }

    private List<StageData> stages(boolean diagonal, int horizon, boolean varying) {
        List<StageData> stages = new ArrayList<>();
        int states = 5;
        for (int j = 0; j < horizon; j++) {
            int next = varying ? 1 + random.nextInt(10) : states;
            stages.add(
                    !varying && j > 0
                            ? copy(stages.get(0))
                            : stage(diagonal, states, varying ? random.nextInt(6) : 3, next));
            states = next;
        }
        stages.add(stage(diagonal, states, 0, 0));
        return stages;
    }

    private static StageData copy(StageData stage) {
        return new StageData(
                stage.states(),
                stage.inputs(),
                stage.rows(),
                stage.nextStates(),
                stage.a().clone(),
                stage.b(),
                stage.offset(),
                stage.stateCost(),
                stage.crossCost().clone(),
                stage.inputCost(),
                stage.linearStateCost(),
                stage.linearInputCost(),
                stage.c().clone(),
                stage.d());
    }

    private StageData stage(boolean diagonal, int nx, int nu, int next) {
        int ny = diagonal ? 0 : random.nextInt(4);
        double coupling = diagonal ? 0 : 0.05;
        return new StageData(
                nx,
                nu,
                ny,
                next,
                entries(next * nx, 0.7),
                entries(next * nu, 1),
                new double[next],
                weight(nx, coupling),
                entries(nu * nx, coupling),
                weight(nu, coupling),
                new double[nx],
                new double[nu],
                entries(ny * nx, 1),
                entries(ny * nu, 1));
    }

    private double[] weight(int size, double coupling) {
        double[] matrix = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int k = 0; k <= i; k++) {
                matrix[i * size + k] = i == k ? 1 + random.nextDouble() : coupling * random.nextDouble();
                matrix[k * size + i] = matrix[i * size + k];
            }
        }
        return matrix;
    }

    private double[] entries(int count, double size) {
        return random.doubles(count, -1, 1)
                .map(entry -> Math.abs(entry) > 1 - density ? size * entry : 0)
                .toArray();
    }
}
