package org.stagewise.internal.newton;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.workers.Task;
import org.stagewise.internal.workers.Team;

/**
 * Turns changed weights of dense stages into {@link RankOneChanges}, by Sherman and Morrison. With L L' = H and p =
 * L^-1 g,
 *
 * <pre>(H + w g g')^-1 = L^-T (I - c c') L^-1,   c = p / sqrt(1/w + p'p).</pre>
 *
 * <p>Taking a large weight out of H that way would cancel. So the old and the new Hessian are both reached by adding to
 * the one with the smaller of each row's two weights.
 */
final class DenseRankOneChanges implements Task {
    /** What one thread works in: a stage's factor, and two vectors. */
    private static final class Scratch {
        final Hessians hessians;
        final Matrix factor;
        final double[] variables;
        final double[] image;
        boolean succeeded;

        Scratch(Program program) {
            BlockKernels kernels = program.kernels().block();
            int size = program.layout().largestSize();
            hessians = new Hessians(program);
            factor = kernels.matrix(size, size);
            variables = Storage.allocate(Storage.roundUp(size, kernels.padding()));
            image = variables.clone();
        }
    }

    private final Program program;
    private final Layout layout;
    private final BlockKernels kernels;
    private final Team team;
    private final IntFunction<Matrix> oldFactors;
    private final Scratch[] scratch;
    private final double[] smaller;
    private final double[] differences;
    private final double[][] directions;
    private final int[] stageStarts;
    private final RankOneChanges terms;
    private final Twist twist;
    private int stageCount;

    DenseRankOneChanges(Program program, RankOneChanges terms, Twist twist, IntFunction<Matrix> oldFactors) {
        this.program = program;
        team = program.team();
        this.terms = terms;
        this.twist = twist;
        this.oldFactors = oldFactors;
        layout = program.layout();
        kernels = program.kernels().block();
        scratch = new Scratch[team.size()];
        Arrays.setAll(scratch, unused -> new Scratch(program));
        smaller = layout.newRows();
        differences = new double[terms.capacity()];
        directions = new double[terms.capacity()][layout.largestSize()];
        stageStarts = new int[terms.capacity() + 1];
    }

    boolean describe(double[] held, double[] weights) {
        System.arraycopy(held, 0, smaller, 0, smaller.length);
        stageCount = 0;
        for (int term = 0; term < terms.count(); term++) {
            int row = terms.row(term);
            smaller[row] = Math.min(held[row], weights[row]);
            differences[term] = Math.abs(weights[row] - held[row]);
            if (term == 0 || terms.stage(term) != terms.stage(term - 1)) {
                stageStarts[stageCount++] = term;
            }
        }
        stageStarts[stageCount] = terms.count();
        double size = directions[0].length;
        int parts = team.partsFor(size * size * (stageCount * size / 4 + 12.0 * terms.count()), stageCount);
        team.run(this, parts);
        boolean all = true;
        for (int part = 0; part < parts; part++) {
            all &= scratch[part].succeeded;
        }
        return all;
    }

    @Override
    public void run(int part, int parts) {
        Scratch own = scratch[part];
        own.succeeded = true;
        for (int i = 0; i < stageCount; i++) {
            int stage = terms.stage(stageStarts[i]);
            if (twist.owner(stage, parts) != part) {
                continue;
            }
            Matrix l = oldFactors.apply(stage);
            if (anyWeightFell(stageStarts[i], stageStarts[i + 1])) {
                l = own.hessians.form(stage, smaller, own.factor);
                own.succeeded &= kernels.potrf(l);
            }
            for (int term = stageStarts[i]; own.succeeded && term < stageStarts[i + 1]; term++) {
                loadRow(term, own.variables);
                kernels.trsv(l, own.variables, ORIGIN);
                normalise(term, own.variables);
                kernels.trsvTransposed(l, own.variables, ORIGIN);
                applyEqualities(term, own);
            }
        }
    }

    private boolean anyWeightFell(int first, int end) {
        boolean fell = false;
        for (int term = first; term < end; term++) {
            fell |= terms.sign(term) > 0;
        }
        return fell;
    }

    private void loadRow(int term, double[] g) {
        int size = layout.size(terms.stage(term));
        Arrays.fill(g, 0);
        if (terms.entry(term) < size) {
            g[ORIGIN + terms.entry(term)] = 1;
            return;
        }
        Matrix rows = program.matrices(Part.CONSTRAINTS).transposed(terms.stage(term));
        for (int i = 0; i < size; i++) {
            g[ORIGIN + i] = rows.get(i, terms.entry(term) - size, 0);
        }
    }

    /** Takes p to c, under the earlier terms of the same stage and sign. */
    private void normalise(int term, double[] p) {
        int size = layout.size(terms.stage(term));
        double[] c = directions[term];
        for (int i = 0; i < size; i++) {
            c[i] = p[ORIGIN + i];
        }
        for (int earlier = term - 1; earlier >= 0 && terms.stage(earlier) == terms.stage(term); earlier--) {
            double overlap = terms.sign(earlier) == terms.sign(term) ? dot(term, directions[earlier], p) : 0;
            for (int i = 0; overlap != 0 && i < size; i++) {
                c[i] -= overlap * directions[earlier][i];
            }
        }
        double scale = 1 / Math.sqrt(1 / differences[term] + Math.max(0, dot(term, c, p)));
        for (int i = 0; i < size; i++) {
            c[i] *= scale;
            p[ORIGIN + i] = c[i];
        }
    }

    /** The term's vector is M L^-T c. */
    private void applyEqualities(int term, Scratch own) {
        int j = terms.stage(term);
        Arrays.fill(own.image, 0);
        kernels.gemv(
                -1, program.matrices(Part.DYNAMICS).get(terms.stage(term)), own.variables, ORIGIN, own.image, ORIGIN);
        terms.clear(term);
        for (int i = 0; i < layout.blockSize(j); i++) {
            terms.head(term)[ORIGIN + i] = own.variables[ORIGIN + layout.inputs(j) + i];
        }
        for (int i = 0; i < layout.blockSize(j + 1); i++) {
            terms.tail(term)[ORIGIN + i] = own.image[ORIGIN + i];
        }
    }

    private double dot(int term, double[] plain, double[] padded) {
        double sum = 0;
        for (int i = 0, size = layout.size(terms.stage(term)); i < size; i++) {
            sum += plain[i] * padded[ORIGIN + i];
        }
        return sum;
    }
}
