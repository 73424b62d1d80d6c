package org.stagewise.control.internal.matrices;

/**
 * The discrete algebraic Riccati equation {@code P = Q + A'PA - A'PB (R + B'PB)^-1 B'PA}, in {@link Units} that make
 * typical entries 1. Its stabilising solution gives the optimal cost 1/2 x'Px of an infinite horizon.
 *
 * <p>With a singular R the equation has other solutions too, which cancel the plant's unstable zeros. So it is first
 * solved with dearer inputs, which gives a stabilising gain, and that solution is then corrected from above.
 */
public final class Riccati {
    /** How a solve ended. */
    public enum Outcome {
        SOLVED,
        UNREACHED_MODE,
        UNWEIGHTED_MODE,
        FREE_INPUT
    }

    /** Beyond a horizon of 2^28 steps, round-off alone would seem to move a mode that no input reaches. */
    private static final int MAX_DOUBLINGS = 28;

    /** Convergence is quadratic, so what remains after a relative change of this size is round-off. */
    private static final double TOLERANCE = 1e-10;

    /** With free inputs and a zero on the unit circle, each doubling only halves the error. */
    private static final double MARGINAL_TOLERANCE = 1e-6;

    /** A diagonal entry this far below the largest may be the round-off of a state that costs nothing. */
    private static final double NEGLIGIBLE = 1e-14;

    /** An eigenvalue of R + B'PB below this, relative to its diagonal, is within the error of P. */
    private static final double FLAT = 1e-11;

    /** Over 2^24 steps a mode that grows by 0.005% a step overflows, and a chain of integrators does not. */
    private static final int STABILITY_SQUARINGS = 24;

    private final double[][] a;
    private final double[][] b;
    private final double[][] q;
    private final double[][] r;
    private final double[][] p;
    private final double[][] fullQ;
    private final double[][] dearR;
    private final double[][] curvature;
    private final double[][] gain;
    private final double[][] wide;
    private final double[][] tall;
    private final double[][] f;
    private final double[][] g;
    private final double[][] h;
    private final double[][] damped;
    private final double[][] change;
    private final double[][] product;
    private final Lu inputSystem;
    private final Lu stateSystem;
    private final Spectrum inputSpectrum;

    /** Keeps the arrays, so that each solve reads their present values and overwrites p. */
    public Riccati(double[][] a, double[][] b, double[][] q, double[][] r, double[][] p) {
        this.a = a;
        this.b = b;
        this.q = q;
        this.r = r;
        this.p = p;
        int states = a.length;
        int inputs = r.length;
        fullQ = new double[states][states];
        dearR = new double[inputs][inputs];
        curvature = new double[inputs][inputs];
        gain = new double[inputs][states];
        wide = new double[inputs][states];
        tall = new double[states][inputs];
        f = new double[states][states];
        g = new double[states][states];
        h = new double[states][states];
        damped = new double[states][states];
        change = new double[states][states];
        product = new double[states][states];
        inputSystem = new Lu(inputs);
        stateSystem = new Lu(states);
        inputSpectrum = new Spectrum(inputs);
    }

    public Outcome solve() {
        Matrices.assign(dearR, r);
        Matrices.addToDiagonal(dearR, 1);
        if (!stabilises(q)) {
            Matrices.assign(fullQ, q);
            Matrices.addToDiagonal(fullQ, 1);
            return stabilises(fullQ) ? Outcome.UNWEIGHTED_MODE : Outcome.UNREACHED_MODE;
        }
        // The second pass regains the digits that the first loses when inputs are very cheap.
        for (int pass = 0; pass < 2; pass++) {
            if (hasFreeInput() || !(correct(q, r) <= MARGINAL_TOLERANCE)) {
                return Outcome.FREE_INPUT;
            }
        }
        return Outcome.SOLVED;
    }

    /** Solves the equation with dear inputs, and says whether its gain holds the plant. */
    private boolean stabilises(double[][] stateCost) {
        Matrices.assign(p, stateCost);
        if (!(correct(stateCost, dearR) <= TOLERANCE)) {
            return false;
        }
        closeTheLoop(dearR);
        for (int k = 0; k < STABILITY_SQUARINGS && Matrices.largest(f) * f.length >= 1; k++) {
            Matrices.multiply(product, f, f);
            Matrices.assign(f, product);
        }
        return Matrices.isFinite(f);
    }

    private boolean hasFreeInput() {
        if (inputSpectrum.of(r).lowest() > Spectrum.ROUND_OFF) {
            return false;
        }
        findCurvature(r);
        return !(inputSpectrum.of(curvature).lowest() > FLAT);
    }

    /**
     * Adds to P its error X, which solves {@code X = H + F'X (I + G X)^-1 F} for P's closed loop F and residual H. Each
     * round doubles the horizon that H stands for. Returns the relative change in the last round.
     */
    private double correct(double[][] stateCost, double[][] inputCost) {
        closeTheLoop(inputCost);
        Matrices.assign(h, stateCost);
        Matrices.add(h, -1, p);
        Matrices.multiply(wide, inputCost, gain);
        Matrices.addTransposedProduct(h, gain, wide);
        Matrices.multiply(product, p, f);
        Matrices.addTransposedProduct(h, f, product);
        Matrices.symmetrise(h);
        Matrices.transpose(wide, b);
        inputSystem.solve(wide);
        Matrices.multiply(g, b, wide);
        double moved = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_DOUBLINGS && moved > TOLERANCE; round++) {
            doubleTheHorizon();
            moved = relativeChange();
        }
        Matrices.add(p, 1, h);
        return Matrices.isFinite(p) ? moved : Double.NaN;
    }

    /** With W = I + G H: H += F'H W^-1 F, G += F W^-1 G F', and F = F W^-1 F. */
    private void doubleTheHorizon() {
        Matrices.multiply(product, g, h);
        Matrices.addToDiagonal(product, 1);
        stateSystem.factor(product);

        Matrices.transpose(damped, f);
        Matrices.multiply(change, g, damped);
        stateSystem.solve(change);
        Matrices.addTransposedProduct(g, damped, change);
        Matrices.symmetrise(g);

        Matrices.assign(damped, f);
        stateSystem.solve(damped);
        Matrices.multiply(product, h, damped);
        Matrices.clear(change);
        Matrices.addTransposedProduct(change, f, product);
        Matrices.symmetrise(change);
        Matrices.add(h, 1, change);

        Matrices.multiply(product, f, damped);
        Matrices.assign(f, product);
    }

    private double relativeChange() {
        double floor = Double.MIN_NORMAL;
        for (int i = 0; i < p.length; i++) {
            floor = Math.max(floor, NEGLIGIBLE * Math.abs(p[i][i] + h[i][i]));
        }
        double largest = 0;
        for (int i = 0; i < p.length; i++) {
            largest = Math.max(largest, Math.abs(change[i][i]) / (Math.abs(p[i][i] + h[i][i]) + floor));
        }
        return largest;
    }

    /** K = (R + B'PB)^-1 B'PA, and F = A - B K. */
    private void closeTheLoop(double[][] inputCost) {
        findCurvature(inputCost);
        inputSystem.factor(curvature);
        Matrices.clear(gain);
        Matrices.addTransposedProduct(gain, tall, a);
        inputSystem.solve(gain);
        Matrices.multiply(product, b, gain);
        Matrices.assign(f, a);
        Matrices.add(f, -1, product);
    }

    /** R + B'PB, by way of P B. */
    private void findCurvature(double[][] inputCost) {
        Matrices.multiply(tall, p, b);
        Matrices.assign(curvature, inputCost);
        Matrices.addTransposedProduct(curvature, b, tall);
    }
}
