package org.stagewise.internal.algorithm;

/** The three kinds of step. All solve the same Newton system, each with its own weights. */
public enum StepKind {
    /** A semismooth Newton step at large penalties, mostly whole. It moves many rows at once, but may cycle. */
    WHOLE,
    /** An interior-point step. Their number hardly depends on the problem. */
    INTERIOR,
    /** A semismooth Newton step with the exact line search: slow, but convergent. */
    LINE_SEARCH
}
