package org.stagewise.io.internal.solution;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.stagewise.Solution;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.spelling.FileSpelling;

/** Writes the states and inputs of a solution as CSV, a stage to a row. Cells that a stage lacks are empty. */
public final class SolutionCsv {
    private SolutionCsv() {}

    public static void write(Document source, Solution solution, Writer out) throws IOException {
        int states = source.mostUserStates();
        int inputs = source.mostUserInputs();
        OptionalDouble timeStep = source.labels().timeStep();
        String time = "time"
                + source.labels().timeUnit().map(unit -> " (" + unit + ")").orElse("");
        out.write(timeStep.isPresent() ? "stage," + FileSpelling.csvCell(time) : "stage");
        writeNames(out, source.labels().stateNames(), "x", states);
        writeNames(out, source.labels().inputNames(), "u", inputs);
        out.write('\n');
        for (int j = 0; j <= solution.horizon(); j++) {
            out.write(j + (timeStep.isPresent() ? "," + j * timeStep.getAsDouble() : ""));
            writeCells(out, Arrays.copyOf(solution.state(j), source.userStateCount(j)), states);
            double[] input = j < solution.horizon() ? solution.input(j) : new double[0];
            writeCells(out, Arrays.copyOf(input, source.userInputCount(j)), inputs);
            out.write('\n');
        }
    }

    private static void writeNames(Writer out, List<String> names, String letter, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            out.write("," + (names.isEmpty() ? letter + "[" + i + "]" : FileSpelling.csvCell(names.get(i))));
        }
    }

    private static void writeCells(Writer out, double[] values, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            out.write(i < values.length ? "," + values[i] : ",");
        }
    }
}
