package org.stagewise.internal.model;

/** The sizes of one stage, without padding. */
public interface StageSizes {
    /** The number of states. */
    int states();

    /** The number of inputs. */
    int inputs();

    /** The number of constraint rows. */
    int rows();

    /** The number of states of the next stage. */
    int nextStates();
}
