package org.stagewise.cli.report;

import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.Conflict;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.internal.spelling.FileSpelling;

/** The names of the states or of the inputs: the file's own where it has them, and {@code x[0]} otherwise. */
public record Labels(List<String> names, String letter) {
    public static Labels ofStates(ProblemFile source) {
        return new Labels(source.stateNames(), "x");
    }

    public static Labels ofInputs(ProblemFile source) {
        return new Labels(source.inputNames(), "u");
    }

    /** Those of one stage, which for a flat QP are its variables in the file. */
    static Labels of(ProblemFile source, Conflict.Kind kind, int stage) {
        Labels plain = kind == Conflict.Kind.STATE ? ofStates(source) : ofInputs(source);
        int count = kind == Conflict.Kind.STATE ? source.userStateCount(stage) : source.userInputCount(stage);
        return new Labels(
                IntStream.range(0, count)
                        .mapToObj(i -> source.names().of(kind, stage, i).orElse(plain.get(i)))
                        .toList(),
                plain.letter);
    }

    /** The names of the first few. */
    public List<String> first(int count) {
        return IntStream.range(0, count).mapToObj(this::get).toList();
    }

    public String get(int index) {
        return index < names.size() ? FileSpelling.printable(names.get(index)) : letter + "[" + index + "]";
    }
}
