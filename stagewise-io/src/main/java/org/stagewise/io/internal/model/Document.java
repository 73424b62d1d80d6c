package org.stagewise.io.internal.model;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stagewise.Problem;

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

    public int userInputCount(int stage) {
        return problem.stage(stage).inputCount() - origin.addedInputs(stage);
    }

    public int mostStates() {
        return most(stage -> problem.stage(stage).stateCount());
    }

    public int mostUserInputs() {
        return most(this::userInputCount);
    }

    public Document withStateNames(List<String> names) {
        requireCount(names, mostStates(), "state");
        return with(new Labels(names, labels.inputNames(), labels.timeStep()));
    }

    public Document withInputNames(List<String> names) {
        requireCount(names, mostUserInputs(), "input");
        return with(new Labels(labels.stateNames(), names, labels.timeStep()));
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
