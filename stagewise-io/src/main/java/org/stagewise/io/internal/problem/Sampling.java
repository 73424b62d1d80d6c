package org.stagewise.io.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stagewise.control.LinearModel;
import org.stagewise.io.internal.json.JsonNumbers;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.json.JsonValue;
import org.stagewise.io.internal.model.Matrices;
import org.stagewise.io.internal.model.StageDraft;
import org.stagewise.io.internal.spelling.FileSpelling;

/** A file's {@code dt}, and the zero-order hold that turns its continuous model into a discrete one. */
final class Sampling {
    private final OptionalDouble timeStep;
    private final Optional<String> timeUnit;
    private final boolean continuous;

    /** The last model that was held, as [A B c] before and after; most files have only one. */
    private double[][] lastContinuous = {};

    private double[][] lastDiscrete = {};

    private Sampling(OptionalDouble timeStep, Optional<String> timeUnit, boolean continuous) {
        this.timeUnit = timeUnit;
        this.timeStep = timeStep;
        this.continuous = continuous;
    }

    static Sampling of(JsonObject root) {
        JsonNumbers dt = root.numbers("dt");
        JsonValue kind = root.get("continuous");
        boolean continuous = kind != null && isTrue(kind);
        List<String> unit = root.names("timeUnit");
        if (unit.size() > 1) {
            throw root.refuse("timeUnit", "expected one unit, such as \"h\", found " + unit.size());
        }
        if (dt == null) {
            if (!unit.isEmpty()) {
                throw root.refuse("dt", "missing: timeUnit is the unit of this time step");
            }
            if (continuous) {
                throw root.refuse("dt", "missing: a continuous model needs its time step");
            }
            return new Sampling(OptionalDouble.empty(), Optional.empty(), false);
        }
        if (dt.number() <= 0) {
            throw dt.refuseAsNot("a time step above zero");
        }
        if (kind == null) {
            throw dt.refuse("say which kind of model this is: add \"continuous\": true for dx/dt = A x + B u + c,"
                    + " or \"continuous\": false if A, B and c are already discrete");
        }
        return new Sampling(OptionalDouble.of(dt.number()), unit.stream().findFirst(), continuous);
    }

    private static boolean isTrue(JsonValue flag) {
        String word = flag instanceof JsonValue.Text text ? text.value().toLowerCase(Locale.ROOT) : "";
        if (!word.equals("true") && !word.equals("false")) {
            throw flag.refuseAsNot("true or false");
        }
        return word.equals("true");
    }

    OptionalDouble timeStep() {
        return timeStep;
    }

    Optional<String> timeUnit() {
        return timeUnit;
    }

    List<String> notes() {
        return continuous
                ? List.of("The continuous model was discretised by zero-order hold with dt = " + timeStep.getAsDouble()
                        + timeUnit.map(unit -> " " + FileSpelling.printable(unit))
                                .orElse("") + ".")
                : List.of();
    }

    /** Returns the stage, with its dynamics made discrete if they were not. */
    StageDraft discretise(StageDraft stage, JsonObject fields) {
        if (!continuous || stage.size.nextStates() == 0) {
            return stage;
        }
        if (stage.size.nextStates() != stage.size.states()) {
            throw fields.refuse("A", "a continuous model needs a square A");
        }
        double[][] model = {stage.a, stage.b, stage.offset};
        if (!Arrays.deepEquals(model, lastContinuous)) {
            try {
                lastDiscrete = hold(stage);
            } catch (IllegalArgumentException overflow) {
                throw fields.refuse("A", "cannot be discretised: " + overflow.getMessage());
            }
            lastContinuous = model;
        }
        stage.a = lastDiscrete[0];
        stage.b = lastDiscrete[1];
        stage.offset = lastDiscrete[2];
        return stage;
    }

    /** The constant c is the column of one more input, which is held at 1. */
    private double[][] hold(StageDraft stage) {
        int states = stage.size.states();
        int inputs = stage.size.inputs();
        double[][] widened = Matrices.rows(stage.b, states, inputs);
        for (int i = 0; i < states; i++) {
            widened[i] = Arrays.copyOf(widened[i], inputs + 1);
            widened[i][inputs] = stage.offset[i];
        }
        LinearModel held =
                LinearModel.continuous(Matrices.rows(stage.a, states, states), widened, timeStep.getAsDouble());
        double[][] heldInputs = held.inputMatrix();
        return new double[][] {
            columns(held.stateMatrix(), 0, states),
            columns(heldInputs, 0, inputs),
            columns(heldInputs, inputs, inputs + 1)
        };
    }

    private static double[] columns(double[][] matrix, int from, int to) {
        return Arrays.stream(matrix)
                .flatMapToDouble(row -> Arrays.stream(row, from, to))
                .toArray();
    }
}
