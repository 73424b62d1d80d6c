package org.stagewise.cli.report;

import java.util.List;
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

    public String get(int index) {
        return index < names.size() ? FileSpelling.printable(names.get(index)) : letter + "[" + index + "]";
    }
}
