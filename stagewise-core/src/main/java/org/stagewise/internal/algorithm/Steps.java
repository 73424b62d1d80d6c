package org.stagewise.internal.algorithm;

/** The ways of taking steps, and what they take turns on: the iterate, its residuals and its proximal term. */
record Steps(
        SemismoothNewton newton,
        InteriorPoint interior,
        Splitting splitting,
        Iterate iterate,
        Residuals residuals,
        Proximal proximal) {}
