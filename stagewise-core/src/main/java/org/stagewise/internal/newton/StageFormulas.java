package org.stagewise.internal.newton;

import static org.stagewise.internal.model.Part.CONSTRAINTS;
import static org.stagewise.internal.model.Part.COST;
import static org.stagewise.internal.model.Part.DYNAMICS;
import static org.stagewise.internal.unrolling.Formula.Constant.ZERO;
import static org.stagewise.internal.unrolling.Formula.dot;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.unrolling.ClassFile;
import org.stagewise.internal.unrolling.Formula;
import org.stagewise.internal.unrolling.Formula.Entry;
import org.stagewise.internal.unrolling.Operand;
import org.stagewise.internal.unrolling.Routine;

/** Writes the {@link StageRoutines} of one shape. */
final class StageFormulas {
    /** Every routine has its own stage as its first parameter, and takes the others in their order. */
    private static final Operand STAGE = Routine.FIRST_ARRAY;

    private final StageShape.Sizes sizes;
    private final int variables;
    private final StageArray places;
    private final boolean byPanels;
    private final Formula[] entries;

    /** L without its diagonal, as far as it has been found. */
    private final Formula[][] l;

    /** L D, likewise. */
    private final Formula[][] ld;

    private int stageLength;
    private int scratchLength;

    private StageFormulas(StageShape shape) {
        sizes = shape.sizes();
        variables = sizes.variables();
        places = new StageArray(shape);
        byPanels = shape.isEliminatedByPanels();
        stageLength = places.entryStart();
        scratchLength = sizes.nextStates() + sizes.rows();
        entries = new Formula[sizes.entry(COST, variables, 0)];
        Arrays.setAll(entries, entry -> shape.nonzeros().get(entry) ? STAGE.at(stageLength++) : ZERO);
        stageLength = byPanels ? places.factorEnd() : places.factorStart();
        l = new Formula[variables][sizes.eliminated()];
        ld = new Formula[variables][sizes.eliminated()];
        for (Formula[] row : l) {
            Arrays.fill(row, ZERO);
        }
    }

    static UnrolledStage unroll(StageShape shape) {
        StageFormulas formulas = new StageFormulas(shape);
        ClassFile file = new ClassFile(StageRoutines.class);
        // This comes first, as it finds which entries of L the others need.
        file.implement("factor", formulas::factor);
        file.implement("findSlopes", formulas::findSlopes);
        file.implement("reduce", formulas::reduce);
        file.implement("advance", formulas::advance);
        file.implement("complete", formulas::complete);
        StageRoutines routines = (StageRoutines) file.instantiate(MethodHandles.lookup());
        return new UnrolledStage(shape, routines, formulas.places, formulas.stageLength, formulas.scratchLength);
    }

    /** Goes through the columns of H + F'P_next F. */
    private void factor(Routine routine) {
        Operand nextStage = routine.nextArray();
        Operand scratch = routine.nextArray();
        Operand weights = routine.nextArray();
        Entry[] variableWeights = variables(weights.from(routine.nextIndex()));
        Entry[] rowWeights = vector(weights.from(routine.nextIndex()), sizes.rows());
        Formula raised = new Formula.Constant(Segment.diagonalGrowth(variables));
        for (int c = 0; c < variables; c++) {
            Formula[] pf = new Formula[sizes.nextStates()];
            for (int k = 0; k < pf.length; k++) {
                Formula sum = isUsedFrom(k, c) ? dot(costToGo(nextStage, k, pf.length), column(DYNAMICS, c)) : ZERO;
                pf[k] = routine.keep(scratch.at(k), sum);
            }
            Formula[] wg = column(CONSTRAINTS, c);
            for (int k = 0; k < wg.length; k++) {
                wg[k] = routine.keep(scratch.at(pf.length + k), rowWeights[k].times(wg[k]));
            }
            for (int i = c; i < variables; i++) {
                Formula h = entry(COST, i, c).plus(i == c ? variableWeights[c] : ZERO);
                h = h.plus(dot(column(CONSTRAINTS, i), wg)).plus(dot(column(DYNAMICS, i), pf));
                h = i == c ? h.times(raised) : h;
                if (byPanels) {
                    leaveToPanels(routine, i, c, h);
                } else {
                    eliminate(routine, scratch, i, c, h);
                }
            }
        }
    }

    /** Takes the earlier columns of L D L' from an entry of that sum, which leaves one of P, D or L D. */
    private void eliminate(Routine routine, Operand scratch, int i, int c, Formula sum) {
        Formula h = sum.minus(dot(l[i], ld[c]));
        if (c >= sizes.eliminated()) {
            routine.set(ownCostToGo(i, c), h);
        } else if (i == c) {
            routine.set(inversePivot(c), h.inverse());
        } else {
            ld[i][c] = routine.keep(scratch.at(scratchLength++), h);
            l[i][c] = h.isZero() ? ZERO : routine.set(STAGE.at(stageLength++), ld[i][c].times(inversePivot(c)));
        }
    }

    /** Writes an entry of that sum where the {@link PanelElimination} will find it. */
    private void leaveToPanels(Routine routine, int i, int c, Formula sum) {
        if (c >= sizes.eliminated()) {
            routine.set(ownCostToGo(i, c), sum);
        } else {
            Entry entry = STAGE.at(places.factor(i, c));
            routine.keep(entry, sum);
            l[i][c] = i == c ? ZERO : entry;
        }
    }

    private void findSlopes(Routine routine) {
        Operand w = routine.nextArray();
        Operand defect = routine.nextArray();
        Operand slopes = routine.nextArray();
        Entry[] q = states(variables(w.from(routine.nextIndex())));
        int block = routine.nextIndex();
        Entry[] out = vector(slopes.from(block), q.length);
        for (int k = 0; k < q.length; k++) {
            routine.set(out[k], q[k].plus(dot(costToGo(STAGE, k, q.length), vector(defect.from(block), q.length))));
        }
    }

    private void reduce(Routine routine) {
        Operand slopes = routine.nextArray();
        Operand gradient = routine.nextArray();
        Operand forces = routine.nextArray();
        Operand result = routine.nextArray();
        int at = routine.nextIndex();
        Entry[] rowForces = vector(forces.from(routine.nextIndex()), sizes.rows());
        Entry[] nextSlopes = vector(slopes.from(routine.nextIndex()), sizes.nextStates());
        Entry[] ownGradient = variables(gradient.from(at));
        Entry[] ownForces = variables(forces.from(at));
        Entry[] w = variables(result.from(at));
        for (int i = 0; i < variables; i++) {
            Formula pull = ownGradient[i].plus(ownForces[i]).plus(dot(column(CONSTRAINTS, i), rowForces));
            routine.set(w[i], dot(column(DYNAMICS, i), nextSlopes).minus(pull).minus(dot(l[i], w)));
        }
    }

    private void advance(Routine routine) {
        Operand reduced = routine.nextArray();
        Operand defect = routine.nextArray();
        Operand values = routine.nextArray();
        int at = routine.nextIndex();
        Entry[] w = variables(reduced.from(at));
        Entry[] z = variables(values.from(at));
        Entry[] rows = vector(values.from(routine.nextIndex()), sizes.rows());
        Entry[] nextStates = vector(values.from(routine.nextIndex()), sizes.nextStates());
        Entry[] nextDefect = vector(defect.from(routine.nextIndex()), sizes.nextStates());
        for (int k = sizes.eliminated() - 1; k >= 0; k--) {
            Formula[] column = new Formula[variables];
            for (int i = 0; i < variables; i++) {
                column[i] = l[i][k];
            }
            routine.set(z[k], inversePivot(k).times(w[k]).minus(dot(column, z)));
        }
        for (int k = 0; k < nextStates.length; k++) {
            routine.set(nextStates[k], dot(row(DYNAMICS, k), z).minus(nextDefect[k]));
        }
        for (int k = 0; k < rows.length; k++) {
            routine.set(rows[k], dot(row(CONSTRAINTS, k), z));
        }
    }

    private void complete(Routine routine) {
        Operand values = routine.nextArray();
        Operand reduced = routine.nextArray();
        Operand multipliers = routine.nextArray();
        int at = routine.nextIndex();
        Entry[] z = variables(values.from(at));
        Entry[] w = variables(reduced.from(at));
        // A free initial state has no equality.
        Entry[] lambda = vector(multipliers.from(routine.nextIndex()), variables - sizes.eliminated());
        Entry[] nextLambda = vector(multipliers.from(routine.nextIndex()), sizes.nextStates());
        for (int i = 0, k = -sizes.eliminated(); i < variables; i++, k++) {
            Formula own = k < 0
                    ? ZERO
                    : routine.set(lambda[k], w[i].minus(dot(costToGo(STAGE, k, lambda.length), states(z))));
            routine.set(w[i], own.plus(dot(row(COST, i), z)).minus(dot(column(DYNAMICS, i), nextLambda)));
        }
    }

    /** A row of a matrix. */
    private Formula[] row(Part part, int row) {
        Formula[] entriesOfRow = new Formula[variables];
        Arrays.setAll(entriesOfRow, variable -> entry(part, row, variable));
        return entriesOfRow;
    }

    /** Whether a row of F has a nonzero entry in this column or a later one. */
    private boolean isUsedFrom(int row, int column) {
        return column < variables && (!entry(DYNAMICS, row, column).isZero() || isUsedFrom(row, column + 1));
    }

    private Formula entry(Part part, int row, int variable) {
        return part == COST && row < variable ? entry(COST, variable, row) : entries[sizes.entry(part, row, variable)];
    }

    private Formula[] column(Part part, int variable) {
        Formula[] column = new Formula[part.rows(sizes)];
        Arrays.setAll(column, row -> entry(part, row, variable));
        return column;
    }

    /** A row of the P in a stage's array. */
    private Entry[] costToGo(Operand stage, int row, int states) {
        Entry[] entries = new Entry[states];
        Arrays.setAll(entries, i -> stage.at(places.costToGo(row, i, states)));
        return entries;
    }

    /** The entry of this stage's P for two of its variables. */
    private Entry ownCostToGo(int i, int c) {
        return STAGE.at(places.costToGo(i - sizes.inputs(), c - sizes.inputs(), sizes.states()));
    }

    private Entry inversePivot(int variable) {
        return STAGE.at(places.pivotStart() + variable);
    }

    private Entry[] vector(Operand operand, int length) {
        Entry[] vector = new Entry[length];
        Arrays.setAll(vector, i -> operand.at(i * sizes.stride()));
        return vector;
    }

    private Entry[] variables(Operand operand) {
        return vector(operand, variables);
    }

    private Entry[] states(Entry[] z) {
        return Arrays.copyOfRange(z, sizes.inputs(), variables);
    }
}
