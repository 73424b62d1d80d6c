package org.stagewise.control.internal.control;

/** What lies ahead of a controller: its model, costs and limits at each of the steps 0 to N. */
public final class Horizon {
    final ControllerDesign design;
    final Changes matrices;
    final Changes vectors;

    private final ModelAhead model;
    private final CostsAhead costs;
    private final LimitsAhead limits;

    Horizon(ControllerDesign design) {
        this.design = design;
        matrices = new Changes(design.horizon());
        vectors = new Changes(design.horizon());
        model = new ModelAhead(design.plant(), design.horizon(), matrices, vectors);
        costs = new CostsAhead(design, model, matrices, vectors);
        limits = LimitsAhead.of(design, model, matrices, vectors);
    }

    /** N. */
    public int length() {
        return design.horizon();
    }

    public ModelAhead model() {
        return model;
    }

    public CostsAhead costs() {
        return costs;
    }

    public LimitsAhead limits() {
        return limits;
    }

    /** Whether everything is the same at a step as at the next. */
    boolean repeats(int step) {
        return vectors.repeat(step) && matrices.repeat(step);
    }
}
