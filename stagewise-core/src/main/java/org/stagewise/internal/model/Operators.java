package org.stagewise.internal.model;

import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;

/** The products with P, G and M. Wherever variables are read, a vector of rows will do: it starts with them. */
public final class Operators {
    private final Program program;
    private final Layout layout;
    private final StageProduct cost;
    private final StageProduct constraints;
    private final StageProduct constraintsTransposed;
    private final Runnable addCost;
    private final Runnable completeRows;
    private final Runnable addRowsTransposed;
    private final Runnable addEqualities;
    private final Runnable addEqualitiesTransposed;

    // The operands of those jobs.
    private double[] summand = {};
    private double[] factor = {};
    private double[] result = {};
    private int stageCount;

    /** Each thread finds the entries of its own piece. */
    public Operators(Program program) {
        this.program = program;
        layout = program.layout();
        cost = new StageProduct(program, Part.COST, false, layout.variableStarts, layout.batchCount());
        constraints = new StageProduct(program, Part.CONSTRAINTS, false, layout.rowStarts, layout.batchCount());
        constraintsTransposed =
                new StageProduct(program, Part.CONSTRAINTS, true, layout.rowStarts, layout.batchCount());
        Equalities equalities = new Equalities(program);
        Pieces pieces = program.pieces();
        addCost = pieces.job(this::addCostIn);
        completeRows = pieces.job(this::completeRowsIn);
        addRowsTransposed = pieces.job(this::addRowsTransposedIn);
        addEqualities = pieces.job(piece -> equalities.add(piece, factor, stageCount, result));
        addEqualitiesTransposed = pieces.job(piece -> equalities.addTransposed(piece, factor, stageCount, result));
    }

    /** out = base + Pz. */
    public void addCost(double[] base, double[] z, double[] out) {
        if (program.costIsDiagonal()) {
            program.vectors().addProduct(base, 1, program.costDiagonal(), z, out);
        } else {
            summand = base;
            run(addCost, z, out);
        }
    }

    /** out = Pz. */
    public void cost(double[] z, double[] out) {
        addCost(program.scratch().zeros(), z, out);
    }

    /** Completes a vector of rows that starts with z to Gz. */
    public void completeRows(double[] rows) {
        if (rows.length > layout.variableEnd()) {
            run(completeRows, rows, rows);
        }
    }

    /** out = base + G'y. */
    public void addRowsTransposed(double[] base, double[] y, double[] out) {
        summand = base;
        run(addRowsTransposed, y, out);
    }

    /** out += Mz. */
    public void addEqualities(double[] z, double[] out) {
        addEqualities(z, program.stageCount(), out);
    }

    /** The same for a z that is zero after so many stages. */
    public void addEqualities(double[] z, int stages, double[] out) {
        stageCount = stages;
        run(addEqualities, z, out);
    }

    /** out += M'lambda. */
    public void addEqualitiesTransposed(double[] lambda, double[] out) {
        addEqualitiesTransposed(lambda, program.stageCount(), out);
    }

    /** The same, where only so many stages of the result are wanted. */
    public void addEqualitiesTransposed(double[] lambda, int stages, double[] out) {
        stageCount = stages;
        run(addEqualitiesTransposed, lambda, out);
    }

    /** Adds to the states of so many stages what the stage before makes of them. */
    public void simulate(double[] z, int stages) {
        BlockKernels kernels = program.kernels().block();
        for (int j = 0; j + 1 < stages; j++) {
            Matrix dynamics = program.matrices(Part.DYNAMICS).get(layout.batch(j));
            if (layout.lanes() == 1) {
                kernels.gemv(1, dynamics, z, layout.variableStart(j), z, layout.stateStart(j + 1));
            } else {
                simulateInLane(dynamics, j, z);
            }
        }
    }

    private void simulateInLane(Matrix dynamics, int stage, double[] z) {
        for (int i = 0; i < dynamics.rows(); i++) {
            double sum = 0;
            for (int k = 0; k < dynamics.columns(); k++) {
                sum += dynamics.get(i, k, layout.lane(stage)) * z[layout.variable(stage, k)];
            }
            z[layout.state(stage + 1, i)] += sum;
        }
    }

    private void run(Runnable job, double[] x, double[] out) {
        factor = x;
        result = out;
        job.run();
    }

    private void addCostIn(Piece piece) {
        piece.copy(summand, result);
        cost.add(1, factor, result, piece.first(), piece.end());
    }

    private void completeRowsIn(Piece piece) {
        piece.clearConstraintRows(result);
        constraints.add(1, factor, result, piece.first(), piece.end());
    }

    private void addRowsTransposedIn(Piece piece) {
        piece.addScaled(summand, 1, factor, result);
        constraintsTransposed.add(1, factor, result, piece.first(), piece.end());
    }
}
