package org.stagewise.internal.algorithm;

/** The two ways of taking steps, and what they take turns on: the iterate, its residuals and its proximal term. */
record Steps(
        SemismoothNewton newton, InteriorPoint interior, Iterate iterate, Residuals residuals, Proximal proximal) {}
