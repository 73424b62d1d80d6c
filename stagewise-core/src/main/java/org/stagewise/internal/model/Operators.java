package org.stagewise.internal.model;

import java.util.Arrays;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.workers.Team;

/** The products with P, G and M. Wherever variables are read, a vector of rows will do: it starts with them. */
public final class Operators {
    private final Program program;
    private final RowKernels vectors;
    private final StageProduct cost;
    private final StageProduct constraints;
    private final StageProduct constraintsTransposed;
    private final Equalities equalities;
    private final int variableEnd;

    /** Large products are shared among the team. */
    public Operators(Program program, Team team) {
        this.program = program;
        Layout layout = program.layout();
        vectors = program.kernels().rows();
        variableEnd = layout.variableEnd();
        equalities = new Equalities(program, team);
        cost = new StageProduct(program, Part.COST, false, layout.variableStarts, layout.batchCount(), team);
        constraints = new StageProduct(program, Part.CONSTRAINTS, false, layout.rowStarts, layout.batchCount(), team);
        constraintsTransposed =
                new StageProduct(program, Part.CONSTRAINTS, true, layout.rowStarts, layout.batchCount(), team);
    }

    /** out = base + Pz. */
    public void addCost(double[] base, double[] z, double[] out) {
        if (program.costIsDiagonal()) {
            vectors.addProduct(base, 1, program.costDiagonal(), z, out);
        } else {
            System.arraycopy(base, 0, out, 0, variableEnd);
            cost.add(1, z, out);
        }
    }

    /** out = Pz. */
    public void cost(double[] z, double[] out) {
        Arrays.fill(out, 0);
        addCost(out, z, out);
    }

    /** Completes a vector of rows that starts with z to Gz. */
    public void completeRows(double[] rows) {
        Arrays.fill(rows, variableEnd, rows.length, 0);
        constraints.add(1, rows, rows);
    }

    /** out = base + G'y. */
    public void addRowsTransposed(double[] base, double[] y, double[] out) {
        vectors.addScaled(base, 1, y, out);
        constraintsTransposed.add(1, y, out);
    }

    /** out += Mz. */
    public void addEqualities(double[] z, double[] out) {
        addEqualities(z, program.stageCount(), out);
    }

    /** The same for a z that is zero after so many stages. */
    public void addEqualities(double[] z, int stages, double[] out) {
        equalities.add(z, stages, out);
    }

    /** out += M'lambda. */
    public void addEqualitiesTransposed(double[] lambda, double[] out) {
        addEqualitiesTransposed(lambda, program.stageCount(), out);
    }

    /** The same, where only so many stages of the result are wanted. */
    public void addEqualitiesTransposed(double[] lambda, int stages, double[] out) {
        equalities.addTransposed(lambda, stages, out);
    }

    /** In a padded layout, adds to the states of so many stages what the stage before makes of them. */
    public void simulate(double[] z, int stages) {
        Layout layout = program.layout();
        BlockKernels kernels = program.kernels().block();
        PackedMatrices dynamics = program.matrices(Part.DYNAMICS);
        for (int j = 0; j + 1 < stages; j++) {
            kernels.gemv(1, dynamics.get(j), z, layout.variableStart(j), z, layout.stateStart(j + 1));
        }
    }
}
