package org.stagewise.control.internal.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stagewise.Settings;
import org.stagewise.control.Fallback;
import org.stagewise.control.internal.estimation.OffsetFreeDesign;
import org.stagewise.control.internal.models.Plant;
import org.stagewise.control.internal.solving.Limits;

/**
 * What a controller's builder was told, checked.
 *
 * @param estimation null if the controller is given its state
 */
public record ControllerDesign(
        Plant plant,
        int horizon,
        Moves moves,
        Costs costs,
        Restrictions limits,
        @Nullable OffsetFreeDesign estimation,
        Fallback fallback,
        Settings settings) {

    /** What a reference is for. */
    public enum Tracked {
        STATES,
        OUTPUTS
    }

    /**
     * The weights and prices. Null means that the builder was given none.
     *
     * @param tracking the weight on the distance from the reference
     */
    public record Costs(
            Tracked tracked,
            double @Nullable [][] tracking,
            double[][] input,
            double @Nullable [][] rate,
            double @Nullable [][] terminal,
            double[] statePrices,
            double[] inputPrices) {}

    /** The limits. Those that the builder was not given have no rows, except on states and inputs. */
    public record Restrictions(Limits states, Limits inputs, Limits rates, Rows outputs, Rows mixed, Rows terminal) {}

    /**
     * Limits on {@code onStates x + onInputs u}.
     *
     * @param onStates null for the model's outputs, whatever they are at each step
     */
    public record Rows(double @Nullable [][] onStates, double[][] onInputs, Limits limits, List<String> names) {
        public static final Rows NONE = new Rows(new double[0][], new double[0][], Limits.none(0), List.of());
    }

    int states() {
        return plant.states();
    }

    int inputs() {
        return plant.inputs();
    }

    /** The number of entries in a reference. */
    int trackedCount() {
        return costs.tracked() == Tracked.STATES ? plant.states() : plant.outputs();
    }

    /**
     * Whether the solver's state is (x, previous input), with the input's change as its input. The input of step j is
     * then part of the state of stage j + 1. Rates and inputs have plain bounds and no cross terms in this form, so
     * diagonal weights still take the solver's diagonal path.
     */
    boolean isIncremental() {
        return costs.rate() != null || limits.rates().size() > 0 || moves.holdsAny();
    }

    /** The size of the solver's state. */
    int solverStates() {
        return states() + (isIncremental() ? inputs() : 0);
    }
}
