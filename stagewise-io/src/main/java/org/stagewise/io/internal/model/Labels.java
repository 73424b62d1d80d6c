package org.stagewise.io.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a file says for the sake of tables and plots. A list of names may be empty.
 *
 * @param rowNames those of the constraint rows of stages 0 to N, or no list at all
 */
public record Labels(
        List<String> stateNames,
        List<String> inputNames,
        List<List<String>> rowNames,
        OptionalDouble timeStep,
        Optional<String> timeUnit) {
    public static final Labels NONE =
            new Labels(List.of(), List.of(), List.of(), OptionalDouble.empty(), Optional.empty());

    public Labels {
        stateNames = List.copyOf(stateNames);
        inputNames = List.copyOf(inputNames);
        rowNames = rowNames.stream().allMatch(List::isEmpty) ? List.of() : List.copyOf(rowNames);
    }

    public List<String> rowNames(int stage) {
        return rowNames.isEmpty() ? List.of() : rowNames.get(stage);
    }

    /** Whether there is more than the time step. */
    public boolean hasWords() {
        return !stateNames.isEmpty() || !inputNames.isEmpty() || !rowNames.isEmpty() || timeUnit.isPresent();
    }

    Labels withNames(List<String> ofStates, List<String> ofInputs) {
        return new Labels(ofStates, ofInputs, rowNames, timeStep, timeUnit);
    }
}
