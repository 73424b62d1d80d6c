package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stagewise.io.internal.model.StageSize;

/**
 * The place of each variable and general row of a flat QP among the stages.
 *
 * <p>The terminal stage cannot have inputs. If the last variables are not all states, as in a QP of a single stage, a
 * terminal stage without variables follows, and the problem gets one state there that is always zero.
 */
final class Layout {
    /** The defining row of a variable that no dynamics row defines. */
    static final int NO_ROW = -1;

    /** The variables and the rows of a stage, by their index in the QP. */
    record Part(List<Integer> states, List<Integer> inputs, List<Integer> rows) {
        private Part() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        int variableCount() {
            return states.size() + inputs.size();
        }

        /** The states, then the inputs. */
        int[] variables() {
            return Stream.concat(states.stream(), inputs.stream())
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
    }

    private final VariableBounds bounds;
    private final int[] stages;
    private final int[] definingRows;
    private final List<Part> parts = new ArrayList<>();

    private Layout(VariableBounds bounds, int[] stages) {
        this.bounds = bounds;
        this.stages = stages;
        definingRows = new int[stages.length];
        Arrays.fill(definingRows, NO_ROW);
        for (int j = Arrays.stream(stages).max().orElseThrow(); j >= 0; j--) {
            parts.add(new Part());
        }
    }

    /** The layout with each variable in the given stage, if the rows allow it. */
    static Optional<Layout> of(FlatQp qp, VariableBounds bounds, int[] stages) {
        Layout layout = new Layout(bounds, stages);
        for (int index : bounds.generalRows()) {
            if (!layout.placeRow(index, qp.rows().get(index))) {
                return Optional.empty();
            }
        }
        layout.placeVariables();
        return Optional.of(layout);
    }

    int horizon() {
        return parts.size() - 1;
    }

    Part part(int stage) {
        return parts.get(stage);
    }

    /** The dynamics row of a state; {@link #NO_ROW} at stage 0, and for one that is simply pinned to a value. */
    int definingRow(int state) {
        return definingRows[state];
    }

    boolean hasGivenInitialState() {
        return part(0).states().stream().allMatch(bounds::isPinned);
    }

    boolean isSingleStage() {
        return part(0).variableCount() == stages.length;
    }

    int largestStage() {
        return parts.stream().mapToInt(Part::variableCount).max().orElseThrow();
    }

    /** In proportion to the work of a factorization. */
    double work() {
        return parts.stream()
                .mapToDouble(part -> Math.pow(part.variableCount(), 3))
                .sum();
    }

    StageSize size(int stage) {
        Part part = part(stage);
        return new StageSize(
                stateCount(stage),
                part.inputs().size(),
                part.rows().size(),
                stage == horizon() ? 0 : stateCount(stage + 1));
    }

    private int stateCount(int stage) {
        return Math.max(part(stage).states().size(), stage == 0 ? 0 : 1);
    }

    /** A row lies within a stage, or is an equality that defines one variable of the next. */
    private boolean placeRow(int index, FlatQp.Row row) {
        int stage = Arrays.stream(row.variables())
                .map(variable -> stages[variable])
                .min()
                .orElse(0);
        int[] later = Arrays.stream(row.variables())
                .filter(variable -> stages[variable] > stage)
                .toArray();
        if (later.length == 0) {
            return part(stage).rows().add(index);
        }
        if (!row.isEquality() || later.length > 1 || stages[later[0]] > stage + 1 || definingRows[later[0]] != NO_ROW) {
            return false;
        }
        definingRows[later[0]] = index;
        return true;
    }

    private void placeVariables() {
        for (int variable = 0; variable < stages.length; variable++) {
            Part part = part(stages[variable]);
            (definingRows[variable] == NO_ROW ? part.inputs() : part.states()).add(variable);
        }
        int last = horizon();
        for (int j = last; j > 0; j--) {
            int room = j == last
                    ? Integer.MAX_VALUE
                    : part(j + 1).states().size() - part(j).states().size();
            makeStates(part(j), pinnedInputs(j).limit(Math.max(0, room)).toList());
        }
        if (last > 0) {
            makeStates(part(0), initialStates());
        }
        if (!part(last).inputs().isEmpty()) {
            parts.add(new Part());
        }
    }

    /** No row tells these from inputs. They are the pinned variables, or else are where stage 1 has its states. */
    private List<Integer> initialStates() {
        List<Integer> variables = part(0).inputs();
        List<Integer> pinned = pinnedInputs(0).toList();
        Part next = part(1);
        if (variables.size() == next.inputs().size()) {
            return List.of();
        }
        if (variables.size() != next.variableCount()
                || next.inputs().isEmpty()
                || pinned.size() == next.states().size()) {
            return pinned;
        }
        int[] inFileOrder = Arrays.stream(next.variables()).sorted().toArray();
        return next.states().stream()
                .map(state -> variables.get(Arrays.binarySearch(inFileOrder, state)))
                .toList();
    }

    private Stream<Integer> pinnedInputs(int stage) {
        return part(stage).inputs().stream().filter(bounds::isPinned);
    }

    private static void makeStates(Part part, List<Integer> variables) {
        part.inputs().removeAll(new HashSet<>(variables));
        part.states().addAll(variables);
        Collections.sort(part.states());
    }
}
