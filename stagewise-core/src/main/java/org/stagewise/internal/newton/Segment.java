package org.stagewise.internal.newton;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.PackedMatrices;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/**
 * The Riccati recursion through one piece of the horizon. The dynamics are {@code x+ = F z + offset}, and the
 * multiplier of a stage's state is {@code lambda = q + Phi nu - P x}, where nu is that of the state at the piece's end.
 * From the last stage to the first, with the {@link StageFactor}'s names,
 *
 * <pre>
 * w = -gradient + F'(q_next - P_next offset),   l = L_uu^-1 w_u,   q = w_x - L_xu l,
 * [Gamma L_uu'   Phi' + Gamma L_xu'] = Phi_next' F,   Phi_end = I,
 * </pre>
 *
 * <p>and from the first to the last, {@code u = L_uu^-T (l + Gamma'nu - L_xu'x)}. The piece ends at the state
 *
 * <pre>Phi_first'x_first + c + C nu,   c = sum (Gamma l + Phi_next' offset),   C = sum Gamma Gamma'.</pre>
 */
final class Segment {
    /** [Gamma Phi'] of a stage, and a view of its L_xu. */
    private record Response(Matrix whole, Matrix gamma, Matrix phi, Matrix coupling) {}

    /** C. */
    final Matrix gramian;

    /** c. */
    final double[] drift;

    /** nu. */
    final double[] endMultipliers;

    /** The state that the piece ends at. */
    final double[] endStates;

    final int first;
    final int end;

    private final Layout layout;
    private final BlockKernels kernels;
    private final PackedMatrices dynamics;
    private final Hessians hessians;
    private final StageFactor[] factors;
    private final Response[] responses;
    private final boolean coupled;
    private final boolean fixedStart;
    private final Matrix product;
    private final double[] image;
    private final double[] slopes;

    Segment(Program program, StageFactor[] factors, int first, int end) {
        this.factors = factors;
        this.first = first;
        this.end = end;
        coupled = end < factors.length;
        layout = program.layout();
        kernels = program.kernels().block();
        dynamics = program.matrices(Part.DYNAMICS);
        fixedStart = program.hasFixedStart();
        hessians = new Hessians(program);
        int endSize = layout.nextStates(end - 1);
        responses = IntStream.range(first, coupled ? end : first)
                .mapToObj(stage -> newResponse(stage, endSize))
                .toArray(Response[]::new);
        product = kernels.matrix(layout.largestSize(), layout.largestStates());
        gramian = kernels.matrix(endSize, endSize);
        drift = Storage.allocate(Storage.roundUp(layout.largestStates(), kernels.padding()));
        endMultipliers = drift.clone();
        endStates = drift.clone();
        image = drift.clone();
        slopes = drift.clone();
    }

    /**
     * Raising the diagonal of a block of this size by this factor keeps round-off from making it indefinite. Any more
     * slows the steps along directions of little curvature.
     */
    static double diagonalGrowth(int size) {
        return 1 + Math.ulp(1.0) * Math.sqrt(size);
    }

    /** R at the first stage. */
    Matrix firstRoot() {
        return factors[first].root();
    }

    /** Phi' there. */
    Matrix firstResponse() {
        return responses[0].phi;
    }

    /** Factors the piece as if nothing came after it, from the last stage that has changed. False on a breakdown. */
    boolean factorFrom(int last, double[] weights) {
        gramian.clear();
        for (int j = last; j >= first; j--) {
            Matrix l = hessians.form(j, weights, factors[j].whole());
            if (j + 1 < end) {
                Matrix next = factors[j + 1].root();
                kernels.trmm(
                        dynamics.transposed(j),
                        next,
                        product.reshape(l.rows(), next.rows()).clear());
                kernels.syrk(1, product, product, l);
            }
            l.scaleDiagonal(diagonalGrowth(l.rows()));
            if (!kernels.potrf(l)) {
                return false;
            }
            factors[j].keep();
            if (coupled) {
                respond(j);
            }
        }
        return true;
    }

    /** The backward pass, which takes a vector from -gradient to (l, q), and finds c. */
    void reduce(double[] offsets, double[] w) {
        readAtEnd(offsets, drift);
        for (int j = end - 1; j >= first; j--) {
            int at = layout.variableStart(j);
            if (j + 1 < end && !StageData.isZero(offsets, layout.blockStart(j + 1), layout.blockStart(j + 2))) {
                int block = layout.blockStart(j + 1);
                Arrays.fill(slopes, 0);
                System.arraycopy(w, layout.stateStart(j + 1), slopes, ORIGIN, layout.blockLength(j + 1));
                subtractCostToGo(j + 1, offsets, block, slopes, ORIGIN);
                kernels.gemv(1, dynamics.transposed(j), slopes, ORIGIN, w, at);
                if (coupled) {
                    kernels.gemv(1, response(j + 1).phi, offsets, block, drift, ORIGIN);
                }
            } else if (j + 1 < end) {
                kernels.gemv(1, dynamics.transposed(j), w, layout.stateStart(j + 1), w, at);
            }
            kernels.trsv(factors[j].inputColumns(), w, at);
            if (coupled) {
                kernels.gemv(1, response(j).gamma, w, at, drift, ORIGIN);
            }
        }
    }

    /** The forward pass, from the first state in dz and from nu. */
    void advance(double[] offsets, Direction out) {
        double[] z = out.z;
        for (int j = first; j < end; j++) {
            int at = layout.variableStart(j);
            System.arraycopy(out.force, at, z, at, layout.stateStart(j) - at);
            if (coupled) {
                kernels.gemvTransposed(1, response(j).gamma, endMultipliers, ORIGIN, z, at);
            }
            kernels.trsvTransposed(factors[j].inputColumns(), z, at);
            if (j + 1 < end) {
                int next = layout.stateStart(j + 1);
                System.arraycopy(offsets, layout.blockStart(j + 1), z, next, layout.blockLength(j + 1));
                kernels.gemv(1, dynamics.get(j), z, at, z, next);
            } else if (coupled) {
                readAtEnd(offsets, endStates);
                kernels.gemv(1, dynamics.get(j), z, at, endStates, ORIGIN);
            }
        }
    }

    /** Both passes, if the piece is the whole horizon. */
    void solveAlone(double[] offsets, Direction out) {
        // In a tight layout, the kernels multiply what follows a stage by zeros, so no NaN may be left there.
        Arrays.fill(out.z, 0);
        Arrays.fill(out.lambda, 0);
        reduce(offsets, out.force);
        int start = layout.stateStart(0);
        int length = layout.variableStart(1) - start;
        System.arraycopy(fixedStart ? offsets : out.force, fixedStart ? ORIGIN : start, out.z, start, length);
        if (!fixedStart) {
            kernels.trsv(firstRoot(), out.z, start);
            kernels.trsvTransposed(firstRoot(), out.z, start);
        }
        advance(offsets, out);
    }

    /** Takes nu from the multipliers that a solve left at the junctions. */
    void readEndMultipliers(double[] lambda) {
        readAtEnd(lambda, endMultipliers);
    }

    /** Finds dlambda at every stage. */
    void findMultipliers(Direction out) {
        for (int j = layout.blockLength(first) > 0 ? first : first + 1; j < end; j++) {
            int states = layout.stateStart(j);
            int block = layout.blockStart(j);
            System.arraycopy(out.force, states, out.lambda, block, layout.blockLength(j));
            subtractCostToGo(j, out.z, states, out.lambda, block);
            if (coupled) {
                kernels.gemvTransposed(1, response(j).phi, endMultipliers, ORIGIN, out.lambda, block);
            }
        }
    }

    private void respond(int j) {
        Response response = response(j);
        if (j + 1 < end) {
            kernels.gemm(1, response(j + 1).phi, dynamics.transposed(j), response.whole.clear());
        } else {
            response.whole.copyFrom(dynamics.get(j));
        }
        kernels.trsm(factors[j].inputColumns(), response.gamma);
        kernels.gemm(-1, response.gamma, response.coupling, response.phi);
        kernels.syrk(1, response.gamma, response.gamma, gramian);
    }

    /** out -= R R' x. */
    private void subtractCostToGo(int j, double[] x, int xFrom, double[] out, int outFrom) {
        Arrays.fill(image, 0);
        kernels.gemvTransposed(1, factors[j].root(), x, xFrom, image, ORIGIN);
        // In a tight layout, the ones on the padding of R have met the next stage.
        Arrays.fill(image, ORIGIN + layout.states(j), image.length, 0);
        kernels.gemv(-1, factors[j].root(), image, ORIGIN, out, outFrom);
    }

    /** Copies the equalities of the stage that follows the piece. */
    private void readAtEnd(double[] equalities, double[] into) {
        if (coupled) {
            System.arraycopy(equalities, layout.blockStart(end), into, ORIGIN, layout.blockLength(end));
        }
    }

    private Response response(int j) {
        return responses[j - first];
    }

    private Response newResponse(int j, int endSize) {
        Matrix whole = kernels.matrix(endSize, layout.size(j));
        Matrix inputColumns = factors[j].inputColumns();
        return new Response(
                whole,
                whole.leftPanels(inputColumns.columns()),
                whole.corner(0, layout.inputs(j)),
                inputColumns.corner(layout.inputs(j), 0));
    }
}
