package org.stagewise.io.internal.model;

import java.util.List;
import java.util.OptionalDouble;

/** What a file says for the sake of tables and plots. A list of names may be empty. */
public record Labels(List<String> stateNames, List<String> inputNames, OptionalDouble timeStep) {
    public static final Labels NONE = new Labels(List.of(), List.of(), OptionalDouble.empty());

    public Labels {
        stateNames = List.copyOf(stateNames);
        inputNames = List.copyOf(inputNames);
    }
}
