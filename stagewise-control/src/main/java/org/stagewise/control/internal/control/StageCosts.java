package org.stagewise.control.internal.control;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Riccati;

/** The costs in the solver's terms: {@code 1/2 (z - t)'Q (z - t)} is {@code 1/2 z'Qz - (Q t)'z} and a constant. */
final class StageCosts {
    private final Horizon horizon;
    private final ControllerDesign design;
    private final CostsAhead costs;
    private final Targets targets;
    private final int states;
    private final int inputs;
    private final @Nullable RegulatorCost regulator;
    private final double[] regulatorsRateWeight;
    private final double[][] terminal;
    private final double[][] onStates;
    private final double[][] onInputs;
    private final double[][] trackedRows;
    private final double[][] weight;
    private final double[][] weightedRows;
    private final double[] pull;
    private final double[] ownGradient;
    private final double[] stateGradient;
    private final double[] inputGradient;
    private final double[] finalTarget;

    /** Why the Riccati equation gives no terminal cost for the present model and weights. */
    private @Nullable String failure;

    StageCosts(Horizon horizon, Targets targets) {
        this.horizon = horizon;
        this.targets = targets;
        design = horizon.design;
        costs = horizon.costs();
        states = design.states();
        inputs = design.inputs();
        int size = design.solverStates();
        int tracked = design.trackedCount();
        boolean needsRegulator =
                design.costs().terminal() == null && design.costs().tracking() != null;
        regulator = needsRegulator ? new RegulatorCost(horizon) : null;
        regulatorsRateWeight = new double[inputs * inputs];
        terminal = new double[size][size];
        onStates = new double[size][size];
        onInputs = new double[inputs][inputs];
        trackedRows = new double[tracked][states];
        weight = new double[tracked][tracked];
        weightedRows = new double[tracked][states];
        pull = new double[tracked];
        ownGradient = new double[states];
        stateGradient = new double[size];
        inputGradient = new double[inputs];
        finalTarget = new double[size];
        findTerminalWeight();
        if (failure != null) {
            throw new IllegalArgumentException(
                    "the Riccati equation gives no terminal cost: " + failure + ", or set terminalCost yourself.");
        }
    }

    /** Whether a change of the model or of a diagonal weight could give a cost that is not diagonal. */
    boolean mayBecomeDense() {
        return regulator != null && terminal.length > 1;
    }

    /** A sentence about a terminal cost that could not follow a change, or nothing. */
    String remark() {
        return failure == null
                ? ""
                : "\nThe last state has only its step's weight, since the Riccati equation gives no terminal cost: "
                        + failure + ".";
    }

    /** The largest entry of any weight or price, before any has changed. */
    double largestCoefficient() {
        return Stream.of(costs.tracking, costs.input, costs.rate, costs.statePrices(), costs.inputPrices())
                .mapToDouble(preview -> Dense.largest(preview.at(0)))
                .reduce(Matrices.largest(terminal), Math::max);
    }

    void describe(Problem.Builder builder) {
        fillStateWeight(1);
        fillInputWeight(0);
        fillStateGradient(1);
        fillSolverInputGradient(0);
        builder.everyStage(stage -> stage.stateCost(onStates)
                .inputCost(onInputs)
                .linearStateCost(stateGradient)
                .linearInputCost(inputGradient));
        fillStateGradient(horizon.length());
        builder.terminal(last -> last.stateCost(terminal).linearStateCost(stateGradient));
    }

    void loadMatrices(Solver solver) {
        int last = horizon.length() - 1;
        if (targets.loadLastStep() || regulator == null || !Arrays.equals(regulatorsRateWeight, costs.rate.at(last))) {
            findTerminalWeight();
        }
        for (int step = 0; step <= last; step++) {
            // The cost of the given state changes nothing, and keeping it like the next lets the solver share work.
            fillStateWeight(Math.max(step, 1));
            solver.setStateCost(step, onStates);
            if (design.moves().movesAt(step)) {
                fillInputWeight(step);
                solver.setInputCost(step, onInputs);
            }
        }
        solver.setStateCost(last + 1, terminal);
    }

    void loadVectors(Solver solver) {
        for (int step = 0; step < horizon.length(); step++) {
            if (!design.isIncremental()) {
                fillSolverInputGradient(step);
                solver.setLinearInputCost(step, inputGradient);
            }
            fillStateGradient(step + 1);
            solver.setLinearStateCost(step + 1, stateGradient);
        }
    }

    private void findTerminalWeight() {
        if (regulator != null) {
            Dense.assign(regulatorsRateWeight, costs.rate.at(horizon.length() - 1));
            Riccati.Outcome outcome = regulator.solve(targets.lastStep(), terminal);
            failure =
                    outcome == Riccati.Outcome.SOLVED && costs.allows(terminal) ? null : RegulatorCost.reason(outcome);
            if (failure == null) {
                return;
            }
        }
        fillStateWeight(horizon.length());
        Matrices.assign(terminal, onStates);
        if (design.costs().terminal() != null) {
            Matrices.place(terminal, 0, 0, costs.terminal.at(0), states);
        }
    }

    /** H'QH, and in incremental form the R of the step before. */
    private void fillStateWeight(int stage) {
        Matrices.place(trackedRows, 0, 0, costs.trackedRows.at(stage), states);
        Matrices.place(weight, 0, 0, costs.tracking.at(stage), weight.length);
        Matrices.multiply(weightedRows, weight, trackedRows);
        Matrices.clear(onStates);
        Matrices.addTransposedProduct(onStates, trackedRows, weightedRows);
        if (design.isIncremental()) {
            Matrices.place(onStates, states, states, costs.input.at(stage - 1), inputs);
        }
    }

    private void fillInputWeight(int step) {
        Matrices.place(onInputs, 0, 0, (design.isIncremental() ? costs.rate : costs.input).at(step), inputs);
    }

    private void fillStateGradient(int stage) {
        Arrays.fill(stateGradient, 0);
        Dense.assign(stateGradient, costs.statePrices().at(stage));
        if (stage == horizon.length()) {
            addTerminalGradient();
        } else {
            Arrays.fill(pull, 0);
            Arrays.fill(ownGradient, 0);
            Dense.addProduct(pull, -1, costs.tracking.at(stage), costs.wanted(stage));
            Dense.addTransposedProduct(ownGradient, costs.trackedRows.at(stage), pull);
            Dense.addMultiple(stateGradient, 1, ownGradient);
            if (design.isIncremental()) {
                fillInputGradient(stage - 1);
                System.arraycopy(inputGradient, 0, stateGradient, states, inputs);
            }
        }
    }

    private void addTerminalGradient() {
        int last = horizon.length() - 1;
        Dense.assign(finalTarget, targets.finalState());
        if (design.isIncremental()) {
            System.arraycopy(targets.input(last), 0, finalTarget, states, inputs);
            System.arraycopy(costs.inputPrices().at(last), 0, stateGradient, states, inputs);
        }
        Dense.addMultiple(stateGradient, 1, targets.finalSlope());
        for (int i = 0; i < terminal.length; i++) {
            stateGradient[i] -= Dense.dot(terminal[i], finalTarget);
        }
    }

    /** An input's change has neither a target nor a price. */
    private void fillSolverInputGradient(int step) {
        if (design.isIncremental()) {
            Arrays.fill(inputGradient, 0);
        } else {
            fillInputGradient(step);
        }
    }

    private void fillInputGradient(int step) {
        Dense.assign(inputGradient, costs.inputPrices().at(step));
        Dense.addProduct(inputGradient, -1, costs.input.at(step), targets.input(step));
    }
}
