package org.stagewise.io.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stagewise.Conflict;
import org.stagewise.Problem;
import org.stagewise.io.internal.spelling.FileSpelling;

/**
 * All that is known of a problem file.
 *
 * @param problem what is solved
 * @param stated the same before the references were folded in, which is what is written
 * @param references one for each stage and the terminal one, or none at all
 */
public record Document(Problem problem, Problem stated, List<Reference> references, Labels labels, Origin origin) {
    public static Document of(Problem problem, Origin origin) {
        return new Document(problem, problem, List.of(), Labels.NONE, origin);
    }

    public Reference reference(int stage) {
        return references.isEmpty() ? Reference.NONE : references.get(stage);
    }

    public int userStateCount(int stage) {
        return problem.stage(stage).stateCount() - origin.addedStates(stage);
    }

    public int userInputCount(int stage) {
        return problem.stage(stage).inputCount() - origin.addedInputs(stage);
    }

    public int mostUserStates() {
        return most(this::userStateCount);
    }

    public int mostUserInputs() {
        return most(this::userInputCount);
    }

    /** What the file calls a state, an input or a row, as it may be printed. */
    public Optional<String> name(Conflict.Kind kind, int stage, int index) {
        List<String> given = switch (kind) {
            case STATE -> labels.stateNames();
            case INPUT -> labels.inputNames();
            case CONSTRAINT -> labels.rowNames(stage);
        };
        return index < given.size()
                ? Optional.of(FileSpelling.printable(given.get(index)))
                : origin.name(kind, stage, index);
    }

    public Document withStateNames(List<String> names) {
        requireCount(names, mostUserStates(), "state");
        return with(labels.withNames(names, labels.inputNames()));
    }

    public Document withInputNames(List<String> names) {
        requireCount(names, mostUserInputs(), "input");
        return with(labels.withNames(labels.stateNames(), names));
    }

    private Document with(Labels other) {
        return new Document(problem, stated, references, other, origin);
    }

    private int most(IntUnaryOperator ofStage) {
        return IntStream.rangeClosed(0, problem.horizon()).map(ofStage).max().orElseThrow();
    }

    private static void requireCount(List<String> names, int count, String kind) {
        if (!names.isEmpty() && names.size() != count) {
            throw new IllegalArgumentException(
                    "expected one name for each " + kind + ", which is " + count + ", found " + names.size());
        }
    }
}
