package org.stagewise.io.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stagewise.Conflict;
import org.stagewise.Solution;

/** How a problem relates to the file that it came from. */
public interface Origin {
    /** A problem that was stated in our own terms. */
    Origin NATIVE = List::of;

    /** What the reader found, as sentences. */
    List<String> notes();

    /** What the reader left out, assumed or changed, as sentences. */
    default List<String> warnings() {
        return List.of();
    }

    /** How many inputs the reader added to a stage, after the file's own. */
    default int addedInputs(int stage) {
        return 0;
    }

    /** How many states the reader added to a stage, after the file's own. */
    default int addedStates(int stage) {
        return 0;
    }

    /** What the file calls a state, an input or a row, if it does not number them by stage. */
    default Optional<String> name(Conflict.Kind kind, int stage, int index) {
        return Optional.empty();
    }

    /** The number of the file's variables, if they are not by stage. */
    default OptionalInt flatVariableCount() {
        return OptionalInt.empty();
    }

    /** A solution in the file's own order, if that is not by stage. */
    default Optional<FlatSolution> flatten(Solution solution) {
        return Optional.empty();
    }
}
