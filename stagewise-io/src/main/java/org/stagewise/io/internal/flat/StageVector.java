package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each state and input of a stage stands for: its own states, the added ones, and then its inputs.
 */
record StageVector(List<Entry> states, List<Entry> inputs) {
    enum Kind {
        /** A variable in its own stage. */
        OWN,
        /** A copy of an earlier variable. */
        COPY,
        /** The terms of a row from all earlier stages. */
        SUM,
        /** The state of a stage that would have none. */
        ZERO
    }

    /** The index is that of the variable, or of the row of a sum. */
    record Entry(Kind kind, int index) {
        boolean isVariable() {
            return kind == Kind.OWN || kind == Kind.COPY;
        }
    }

    /** Those of stages 0 to N. */
    static List<StageVector> of(Layout layout) {
        List<StageVector> vectors = IntStream.rangeClosed(0, layout.horizon())
                .mapToObj(layout::part)
                .map(part -> new StageVector(own(part.states()), own(part.inputs())))
                .toList();
        for (int variable = 0; variable < layout.qp().variableCount(); variable++) {
            add(
                    new Entry(Kind.COPY, variable),
                    vectors.subList(layout.stage(variable) + 1, layout.lastUse(variable) + 1));
        }
        layout.summedRows()
                .forEach(row -> add(
                        new Entry(Kind.SUM, row),
                        vectors.subList(
                                layout.reach(row).getMin() + 1,
                                layout.reach(row).getMax() + 1)));
        add(
                new Entry(Kind.ZERO, 0),
                vectors.stream()
                        .skip(1)
                        .filter(vector -> vector.states.isEmpty())
                        .toList());
        return vectors;
    }

    /** The states, then the inputs. */
    List<Entry> entries() {
        return Stream.concat(states.stream(), inputs.stream()).toList();
    }

    private static List<Entry> own(List<Integer> variables) {
        return variables.stream()
                .map(variable -> new Entry(Kind.OWN, variable))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static void add(Entry state, List<StageVector> to) {
        to.forEach(vector -> vector.states.add(state));
    }
}
