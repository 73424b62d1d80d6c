package org.stagewise.internal.model;

/** The three matrices of a stage that act on its variables (u, x). */
public enum Part {
    /** P = [R S; S' Q]. */
    COST,
    /** F = [B A]. */
    DYNAMICS,
    /** G = [D C]. */
    CONSTRAINTS;

    int rows(Layout layout, int batch) {
        return this == COST ? layout.size(batch) : this == DYNAMICS ? layout.nextStates(batch) : layout.rows(batch);
    }

    /** The rows of a stage's matrix, without padding. */
    public int rows(StageSizes stage) {
        return this == COST ? stage.inputs() + stage.states() : this == DYNAMICS ? stage.nextStates() : stage.rows();
    }
}
