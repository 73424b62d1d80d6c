package org.stagewise.internal.model;

/**
 * The natural unit of every variable, row and equality: a power of two in which its curvature is about 1, whatever the
 * user's units and the size of the cost.
 *
 * <p>Cholesky factors and Newton steps do not change under such a scaling, so the problem is never scaled. The units
 * only weigh the penalties, the proximal term and the norms. Padding has weight zero.
 */
public final class Scaling {
    /**
     * A variable whose own cost gives it less than this, scaled, gets as much from the proximal term. At 1e-9, Psi
     * needed so much refining that the walking robot's problems took 40% longer.
     */
    public static final double LEAST_CURVATURE = 1e-7;

    private final Program program;
    private final Layout layout;
    private final CurvatureEstimate estimate;
    private final double[] unit;
    private final double[] inverseUnit;
    private final double[] compliance;
    private final double[] proximal;
    private final double[] equalityUnit;
    private final double[] inverseEqualityUnit;
    private long revision;
    private long vectorRevision;
    private boolean flat;
    private boolean costless;

    /** Takes the memory; {@link #update} finds the units. */
    public Scaling(Program program) {
        this.program = program;
        layout = program.layout();
        estimate = new CurvatureEstimate(program);
        unit = layout.newRows();
        inverseUnit = layout.newRows();
        compliance = layout.newRows();
        proximal = layout.newRows();
        equalityUnit = layout.newEqualities();
        inverseEqualityUnit = layout.newEqualities();
    }

    /** The weight of a row's multiplier, or of a gradient's entry, in a norm. */
    public double[] unit() {
        return unit;
    }

    /** The weight of a row's or a variable's value in a norm. */
    public double[] inverseUnit() {
        return inverseUnit;
    }

    /** 1 / unit^2: what a scaled penalty of 1 is in the user's units. */
    public double curvature(int row) {
        return inverseUnit[row] * inverseUnit[row];
    }

    /** unit^2. */
    public double[] compliance() {
        return compliance;
    }

    /** The curvature of the variables that need a proximal term, and zero in all other rows. */
    public double[] proximal() {
        return proximal;
    }

    /** How far the bounds let the variables move, in the scaled units. */
    public double reach() {
        return estimate.stake() > 0 ? Math.sqrt(estimate.stake()) : Double.POSITIVE_INFINITY;
    }

    /** Whether any variable needs a proximal term. */
    public boolean hasFlatDirections() {
        return flat;
    }

    /** A sufficient test: the cost of every input, and of a free initial state, is diagonally dominant. */
    public boolean isStrictlyConvex() {
        return !costless;
    }

    /** The weight of an equality's multiplier in a norm. */
    public double[] equalityUnit() {
        return equalityUnit;
    }

    /** The weight of an equality's residual in a norm. */
    public double[] inverseEqualityUnit() {
        return inverseEqualityUnit;
    }

    /** Whether a matrix has changed since the units were found, or the vectors that they rest on without curvature. */
    public boolean isOutdated() {
        return revision != program.revision() || (flat && vectorRevision != program.vectorRevision());
    }

    /** Finds the units of the program as it is now, from the gradient of its cost at the {@link RestPoint}. */
    public void update(double[] gradient) {
        boolean sameEstimates = !estimate.update(gradient);
        vectorRevision = program.vectorRevision();
        if (sameEstimates && !isOutdated()) {
            return;
        }
        revision = program.revision();
        flat = false;
        costless = false;

        for (int j = 0; j < program.stageCount(); j++) {
            for (int g = 0; g < Group.COUNT; g++) {
                Group group = Group.get(g);
                for (int i = 0; i < group.size(program.stage(j)); i++) {
                    setUnit(group.index(layout, j, i), estimate.curvature(group, j, i));
                }
            }
            for (int i = 0; i < layout.blockSize(j); i++) {
                equalityUnit[layout.equality(j, i)] = unit[layout.state(j, i)];
                inverseEqualityUnit[layout.equality(j, i)] = inverseUnit[layout.state(j, i)];
            }
            chooseProximal(j);
        }
    }

    private void setUnit(int row, double estimated) {
        int exponent = Math.max(-250, Math.min(250, Math.getExponent(estimated) >> 1));
        inverseUnit[row] = Double.longBitsToDouble((long) (Double.MAX_EXPONENT + exponent) << 52);
        unit[row] = 1 / inverseUnit[row];
        compliance[row] = unit[row] * unit[row];
    }

    /** A null vector of P cannot have its largest entry in a diagonally dominant row, so those rows need no help. */
    private void chooseProximal(int j) {
        StageSizes stage = program.stage(j);
        for (int i = 0; i < stage.inputs(); i++) {
            chooseProximal(j, i);
        }
        for (int i = 0; i < stage.states(); i++) {
            chooseProximal(j, layout.inputs(layout.batch(j)) + i);
        }
    }

    private void chooseProximal(int j, int i) {
        int row = layout.variable(j, i);
        double margin = program.costDiagonal()[row] * unit[row];
        int batch = layout.batch(j);
        for (int k = 0; !program.costIsDiagonal() && k < layout.size(batch) && margin > 0; k++) {
            double entry = program.matrices(Part.COST).get(batch).get(k, i, layout.lane(j));
            margin -= k == i ? 0 : Math.abs(entry) * unit[layout.variable(j, k)];
        }
        proximal[row] = margin * unit[row] >= LEAST_CURVATURE ? 0 : curvature(row);
        flat |= proximal[row] > 0;
        costless |= !(margin > 0) && (i < layout.inputs(batch) || layout.blockSize(j) == 0);
    }
}
