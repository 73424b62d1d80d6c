package org.stagewise.control.internal.control;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.control.ControllerDesign.Tracked;
import org.stagewise.control.internal.matrices.Semidefinite;
import org.stagewise.control.internal.models.Plant;

/** Collects and checks a builder's weights and prices. A weight comes as a way to read it with a reader of its size. */
public final class CostsDraft {
    private final Plant plant;
    private final Tracked byDefault;
    private double @Nullable [][] output;
    private double @Nullable [][] state;
    private double[][] input;
    private double @Nullable [][] rate;
    private double @Nullable [][] terminal;
    private double[] statePrices;
    private double[] inputPrices;
    private boolean hasPrices;

    public CostsDraft(Plant plant, Tracked byDefault) {
        this.plant = plant;
        this.byDefault = byDefault;
        input = new double[plant.inputs()][plant.inputs()];
        statePrices = new double[plant.states()];
        inputPrices = new double[plant.inputs()];
    }

    public void output(Function<Semidefinite, double[][]> weight) {
        output = weight.apply(new Semidefinite(plant.outputs()));
    }

    public void state(Function<Semidefinite, double[][]> weight) {
        state = weight.apply(new Semidefinite(plant.states()));
    }

    public void input(Function<Semidefinite, double[][]> weight) {
        input = weight.apply(new Semidefinite(plant.inputs()));
    }

    public void rate(Function<Semidefinite, double[][]> weight) {
        rate = weight.apply(new Semidefinite(plant.inputs()));
    }

    public void terminal(Function<Semidefinite, double[][]> weight) {
        terminal = weight.apply(new Semidefinite(plant.states()));
    }

    public void statePrices(double[] prices) {
        Require.vector("statePrices", prices, plant.states());
        statePrices = prices.clone();
        hasPrices = true;
    }

    public void inputPrices(double[] prices) {
        Require.vector("inputPrices", prices, plant.inputs());
        inputPrices = prices.clone();
        hasPrices = true;
    }

    public ControllerDesign.Costs build() {
        if (output != null && state != null) {
            throw new IllegalStateException("outputCost and stateCost are both set, but a reference is for one or the"
                    + " other. To weigh a state along with the outputs, make it an output too.");
        }
        double[][] tracking = output != null ? output : state;
        if (!hasPrices) {
            Require.given(byDefault == Tracked.OUTPUTS ? "outputCost" : "stateCost", tracking);
        }
        Tracked weighted = output != null ? Tracked.OUTPUTS : Tracked.STATES;
        return new ControllerDesign.Costs(
                tracking == null ? byDefault : weighted, tracking, input, rate, terminal, statePrices, inputPrices);
    }
}
