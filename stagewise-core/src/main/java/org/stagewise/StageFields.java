package org.stagewise;

import org.jspecify.annotations.Nullable;

/** What a builder was told about a stage. A null field was not set, and is inherited or zero. */
final class StageFields {
    record Dynamics(int states, GivenArray a, GivenArray b) {}

    record Constraints(GivenArray c, GivenArray d, Bounds bounds) {}

    @Nullable
    Dynamics dynamics;

    @Nullable
    GivenArray dynamicsOffset;

    @Nullable
    GivenArray stateCost;

    @Nullable
    GivenArray crossCost;

    @Nullable
    GivenArray inputCost;

    @Nullable
    GivenArray linearStateCost;

    @Nullable
    GivenArray linearInputCost;

    @Nullable
    Bounds stateBounds;

    @Nullable
    Bounds inputBounds;

    @Nullable
    Constraints constraints;
}
