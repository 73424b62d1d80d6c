package org.stagewise.control.internal.control;

import java.util.List;
import org.stagewise.control.LimitKind;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.models.Plant;
import org.stagewise.control.internal.solving.Limits;

/** Every kind of limit over the horizon. The rows of the rates take the input's change in place of the input. */
public record LimitsAhead(Limit states, Limit inputs, Limit rates, Limit outputs, Limit mixed, Limit terminal) {
    static LimitsAhead of(ControllerDesign design, ModelAhead model, Changes matrices, Changes vectors) {
        ControllerDesign.Restrictions given = design.limits();
        Plant.Names names = design.plant().names();
        int states = design.states();
        int inputs = design.inputs();
        Maker maker = new Maker(model, matrices, vectors, new Limit.Span(1, design.horizon()));
        Limits rates = design.isIncremental() && given.rates().size() == 0 ? Limits.none(inputs) : given.rates();
        List<String> rateNames =
                names.inputs().stream().map(name -> "the rate of " + name).toList();
        double[][] noStates = new double[inputs][states];
        return new LimitsAhead(
                maker.plain(
                        "stateBounds",
                        Matrices.identity(states),
                        new double[states][inputs],
                        given.states(),
                        names.states()),
                maker.plain("inputBounds", noStates, Matrices.identity(inputs), given.inputs(), names.inputs()),
                maker.plain("inputRateBounds", noStates, Matrices.identity(inputs), rates, rateNames),
                maker.general("outputBounds", given.outputs()),
                maker.general("mixedBounds", given.mixed()),
                new Maker(model, matrices, vectors, new Limit.Span(design.horizon(), design.horizon()))
                        .general("terminalBounds", given.terminal()));
    }

    Limit of(LimitKind kind) {
        return switch (kind) {
            case STATE -> states;
            case OUTPUT -> outputs;
            case INPUT -> inputs;
            case INPUT_RATE -> rates;
            case MIXED -> mixed;
            case TERMINAL -> terminal;
        };
    }

    List<Limit> all() {
        return List.of(states, inputs, rates, outputs, mixed, terminal);
    }

    /** Moves an input inside the present hard limits on its rate, and then inside its own. */
    void clampInput(double[] input, double[] previous) {
        for (int i = 0; i < rates.size(); i++) {
            input[i] = rates.clamp(i, input[i], previous[i]);
        }
        clampInput(input);
    }

    void clampInput(double[] input) {
        for (int i = 0; i < input.length; i++) {
            input[i] = inputs.clamp(i, input[i], 0);
        }
    }

    private record Maker(ModelAhead model, Changes matrices, Changes vectors, Limit.Span span) {
        Limit plain(String name, double[][] onStates, double[][] onInputs, Limits limits, List<String> names) {
            Limit.Rows rows = new Limit.Rows(
                    matrices.uniform(Matrices.flat(onStates)),
                    matrices.uniform(Matrices.flat(onInputs)),
                    vectors.uniform(new double[limits.size()]),
                    names);
            return new Limit(name, limits, rows, span, vectors);
        }

        Limit general(String name, ControllerDesign.Rows given) {
            double[][] onStates = given.onStates();
            Limit.Rows rows = new Limit.Rows(
                    onStates == null ? model.c : matrices.preview(Matrices.flat(onStates)),
                    matrices.preview(Matrices.flat(given.onInputs())),
                    onStates == null ? model.outputOffsets : vectors.uniform(new double[onStates.length]),
                    given.names());
            return new Limit(name, given.limits(), rows, span, vectors);
        }
    }
}
