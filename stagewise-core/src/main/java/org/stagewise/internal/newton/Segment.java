package org.stagewise.internal.newton;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.MatrixKernels;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.PackedMatrices;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.workers.Team;

/**
 * The Riccati recursion through a run of batches, and so through one piece of the horizon in each lane. The dynamics
 * are {@code x+ = F z + offset}, and the multiplier of a stage's state is {@code lambda = q + Phi nu - P x}, where nu
 * is that of the state at the piece's end. From the last stage to the first, with the {@link StageFactor}'s names,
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
    /** Raising each diagonal entry by this part keeps round-off from making a semidefinite block indefinite. */
    static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /** A stage of a piece that another follows takes this many times the work of one in the last piece. */
    private static final double WORK_OF_COUPLING = 1.7;

    /** [Gamma Phi'] of a batch. */
    private record Response(Matrix whole, Matrix gamma, Matrix phi) {}

    /** C. */
    final Matrix gramian;

    /** c. */
    final double[] drift;

    /** nu. */
    final double[] endMultipliers;

    /** The states that the pieces end at. */
    final double[] endStates;

    final int first;
    final int end;

    private final Layout layout;
    private final MatrixKernels kernels;
    private final PackedMatrices dynamics;
    private final Hessians hessians;
    private final StageFactor[] factors;
    private final Response[] responses;
    private final boolean coupled;
    private final boolean fixedStart;
    private final Matrix product;

    /** R and q after the last batch, which are zero unless lanes are taken in turn. */
    private final Matrix endRoot;

    private final double[] endSlopes;
    private final double[] endOffsets;
    private final double[] image;
    private final double[] slopes;

    private Segment(Program program, StageFactor[] factors, int first, int end, boolean coupled) {
        this.factors = factors;
        this.first = first;
        this.end = end;
        this.coupled = coupled;
        layout = program.layout();
        kernels = program.stageKernels();
        dynamics = program.matrices(Part.DYNAMICS);
        fixedStart = program.hasFixedStart();
        hessians = new Hessians(program);
        int endSize = layout.nextStates(end - 1);
        responses = IntStream.range(first, coupled ? end : first)
                .mapToObj(batch -> newResponse(batch, endSize))
                .toArray(Response[]::new);
        product = kernels.matrix(layout.largestSize(), layout.largestStates());
        gramian = kernels.matrix(endSize, endSize);
        endRoot = kernels.matrix(endSize, endSize);
        drift = Storage.allocate(Storage.roundUp(layout.largestStates(), kernels.padding()) * layout.lanes());
        endMultipliers = drift.clone();
        endStates = drift.clone();
        endSlopes = drift.clone();
        endOffsets = drift.clone();
        image = drift.clone();
        slopes = drift.clone();
    }

    /** One segment for each thread that the work pays for, cut so that they take equally long. */
    static Segment[] cut(Program program, StageFactor[] factors, Team team) {
        int lanes = program.layout().lanes();
        double size = program.layout().largestSize();
        int count = team.partsFor(factors.length * lanes * size * size * size / 4, factors.length / 2);
        double share = factors.length / (count - 1 + (lanes == 1 ? WORK_OF_COUPLING : 1));
        return IntStream.range(0, count)
                .mapToObj(part -> new Segment(
                        program,
                        factors,
                        (int) (part * share),
                        part + 1 < count ? (int) ((part + 1) * share) : factors.length,
                        lanes > 1 || part + 1 < count))
                .toArray(Segment[]::new);
    }

    /** The segment in which pieces are taken in turn. */
    static Segment whole(Program program, StageFactor[] factors) {
        return new Segment(program, factors, 0, factors.length, false);
    }

    /** R at the pieces' first stages. */
    Matrix firstRoot() {
        return factors[first].root();
    }

    /** Phi' there. */
    Matrix firstResponse() {
        return responses[0].phi;
    }

    /** Factors the pieces as if nothing came after them. False on a breakdown. */
    boolean factor(double[] weights) {
        gramian.clear();
        return factorFrom(end - 1, weights, false);
    }

    /**
     * Factors the whole horizon, in which no batch after this one has changed. Each sweep makes one more lane right.
     */
    boolean factorInTurn(double[] weights, int lastChanged) {
        boolean positive = factorFrom(layout.lanes() == 1 ? lastChanged : end - 1, weights, false);
        for (int sweep = 1; positive && sweep < layout.lanes(); sweep++) {
            endRoot.setToNextLanes(firstRoot());
            positive = factorFrom(end - 1, weights, true);
        }
        return positive;
    }

    /** The backward pass, which takes a vector from -gradient to (l, q), and finds c. */
    void reduce(double[] offsets, boolean hasOffsets, double[] w) {
        if (hasOffsets) {
            readAtEnd(offsets, endOffsets);
        } else {
            Arrays.fill(endOffsets, 0);
        }
        System.arraycopy(endOffsets, 0, drift, 0, drift.length);
        for (int batch = end - 1; batch >= first; batch--) {
            int at = layout.variableStart(batch);
            if (batch + 1 < end && hasOffsets) {
                int block = layout.blockStart(batch + 1);
                pullBack(batch, factors[batch + 1].root(), w, layout.stateStart(batch + 1), offsets, block, w);
                if (coupled) {
                    kernels.gemv(1, response(batch + 1).phi, offsets, block, drift, ORIGIN);
                }
            } else if (batch + 1 < end) {
                kernels.gemv(1, dynamics.transposed(batch), w, layout.stateStart(batch + 1), w, at);
            } else if (!coupled && layout.lanes() > 1) {
                pullBack(batch, endRoot, endSlopes, ORIGIN, endOffsets, ORIGIN, w);
            }
            kernels.trsv(factors[batch].inputColumns(), w, at);
            if (coupled) {
                kernels.gemv(1, response(batch).gamma, w, at, drift, ORIGIN);
            }
        }
    }

    /** The forward pass, from the first states in dz and from nu. */
    void advance(double[] offsets, Direction out) {
        double[] z = out.z;
        for (int batch = first; batch < end; batch++) {
            int at = layout.variableStart(batch);
            System.arraycopy(out.force, at, z, at, layout.stateStart(batch) - at);
            if (coupled) {
                kernels.gemvTransposed(1, response(batch).gamma, endMultipliers, ORIGIN, z, at);
            }
            kernels.trsvTransposed(factors[batch].inputColumns(), z, at);
            if (batch + 1 < end) {
                int next = layout.stateStart(batch + 1);
                System.arraycopy(offsets, layout.blockStart(batch + 1), z, next, layout.blockLength(batch + 1));
                kernels.gemv(1, dynamics.get(batch), z, at, z, next);
            } else {
                System.arraycopy(endOffsets, 0, endStates, 0, endStates.length);
                kernels.gemv(1, dynamics.get(batch), z, at, endStates, ORIGIN);
            }
        }
    }

    /** Both passes over the whole horizon. Each sweep makes one more lane right. */
    void solveInTurn(double[] gradient, double[] offsets, boolean hasOffsets, Direction out) {
        int lanes = layout.lanes();
        int start = layout.stateStart(0);
        int length = layout.variableStart(1) - start;
        Arrays.fill(endSlopes, 0);
        for (int sweep = 0; sweep < lanes; sweep++) {
            if (sweep > 0) {
                System.arraycopy(out.force, start + 1, endSlopes, ORIGIN, Math.max(0, length - 1));
            }
            for (int i = ORIGIN; i < out.force.length; i++) {
                out.force[i] = -gradient[i];
            }
            reduce(offsets, hasOffsets, out.force);
        }
        System.arraycopy(fixedStart ? offsets : out.force, fixedStart ? ORIGIN : start, out.z, start, length);
        if (!fixedStart) {
            kernels.trsv(firstRoot(), out.z, start);
            kernels.trsvTransposed(firstRoot(), out.z, start);
        }
        for (int sweep = 0; sweep < lanes; sweep++) {
            for (int i = sweep; sweep > 0 && i < length; i += lanes) {
                out.z[start + i] = endStates[ORIGIN + i - 1];
            }
            advance(offsets, out);
        }
    }

    /** Takes nu from the multipliers that a solve left at the junctions. */
    void readEndMultipliers(double[] lambda) {
        readAtEnd(lambda, endMultipliers);
    }

    /** Finds dlambda at every stage. */
    void findMultipliers(Direction out) {
        for (int batch = layout.blockLength(first) > 0 ? first : first + 1; batch < end; batch++) {
            int states = layout.stateStart(batch);
            int block = layout.blockStart(batch);
            System.arraycopy(out.force, states, out.lambda, block, layout.blockLength(batch));
            subtractCostToGo(factors[batch].root(), out.z, states, out.lambda, block);
            if (coupled) {
                kernels.gemvTransposed(1, response(batch).phi, endMultipliers, ORIGIN, out.lambda, block);
            }
        }
    }

    private boolean factorFrom(int last, double[] weights, boolean fromEndRoot) {
        for (int batch = last; batch >= first; batch--) {
            Matrix l = hessians.form(batch, weights, factors[batch].whole());
            if (batch + 1 < end || fromEndRoot) {
                Matrix next = batch + 1 < end ? factors[batch + 1].root() : endRoot;
                kernels.trmm(
                        dynamics.transposed(batch),
                        next,
                        product.reshape(l.rows(), next.rows()).clear());
                kernels.syrk(1, product, product, l);
            }
            l.scaleDiagonal(1 + ROUND_OFF * Math.sqrt(l.rows()));
            if (!kernels.potrf(l)) {
                return false;
            }
            if (coupled) {
                respond(batch);
            }
        }
        return true;
    }

    private void respond(int batch) {
        Response response = response(batch);
        if (batch + 1 < end) {
            kernels.gemm(1, response(batch + 1).phi, dynamics.transposed(batch), response.whole.clear());
        } else {
            response.whole.copyFrom(dynamics.get(batch));
        }
        kernels.trsm(factors[batch].inputColumns(), response.gamma);
        kernels.gemm(-1, response.gamma, factors[batch].coupling(), response.phi);
        kernels.syrk(1, response.gamma, response.gamma, gramian);
    }

    /** w += F'(q - R R' offset) for a batch. */
    private void pullBack(int batch, Matrix root, double[] q, int qFrom, double[] offsets, int from, double[] w) {
        System.arraycopy(q, qFrom, slopes, ORIGIN, Storage.roundUp(root.rows(), kernels.padding()) * layout.lanes());
        subtractCostToGo(root, offsets, from, slopes, ORIGIN);
        kernels.gemv(1, dynamics.transposed(batch), slopes, ORIGIN, w, layout.variableStart(batch));
    }

    /** out -= R R' x. */
    private void subtractCostToGo(Matrix root, double[] x, int xFrom, double[] out, int outFrom) {
        Arrays.fill(image, 0);
        kernels.gemvTransposed(1, root, x, xFrom, image, ORIGIN);
        kernels.gemv(-1, root, image, ORIGIN, out, outFrom);
    }

    /** Copies the equalities of the stages that follow the pieces. After the last batch, they are one lane on. */
    private void readAtEnd(double[] equalities, double[] into) {
        if (end < factors.length) {
            System.arraycopy(equalities, layout.blockStart(end), into, ORIGIN, layout.blockLength(end));
        } else if (layout.lanes() > 1) {
            for (int i = 0; i < layout.blockLength(0); i++) {
                into[ORIGIN + i] = ((i + 1) & (layout.lanes() - 1)) == 0 ? 0 : equalities[ORIGIN + i + 1];
            }
        }
    }

    private Response response(int batch) {
        return responses[batch - first];
    }

    private Response newResponse(int batch, int endSize) {
        Matrix whole = kernels.matrix(endSize, layout.size(batch));
        return new Response(whole, whole.leftColumns(layout.inputs(batch)), whole.corner(0, layout.inputs(batch)));
    }
}
