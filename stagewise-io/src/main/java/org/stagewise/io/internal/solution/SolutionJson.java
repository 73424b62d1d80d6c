package org.stagewise.io.internal.solution;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.stagewise.Solution;
import org.stagewise.io.internal.json.JsonWriter;
import org.stagewise.io.internal.json.Lists;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.model.FlatSolution;
import org.stagewise.io.internal.spelling.FileSpelling;

/** Writes a solution as JSON, without the states and inputs that a reader added. */
public final class SolutionJson {
    private static final int VERSION = 1;

    private SolutionJson() {}

    public static void write(Document source, Solution solution, Writer out) throws IOException {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("version", VERSION);
        root.put("status", FileSpelling.status(solution.status()));
        root.put("objective", solution.objective());
        root.put("x", userStates(source, solution::state));
        root.put("u", userInputs(source, solution::input));
        root.put("multipliers", multipliers(source, solution));
        source.origin().flatten(solution).ifPresent(flat -> root.put("original", original(flat)));
        root.put("info", info(solution));
        JsonWriter.write(root, out);
    }

    private static Map<String, Object> multipliers(Document source, Solution solution) {
        int stages = solution.horizon() + 1;
        Map<String, Object> multipliers = new LinkedHashMap<>();
        multipliers.put("dynamics", userStates(source, solution::dynamicsMultipliers));
        multipliers.put("stateBounds", userStates(source, solution::stateBoundMultipliers));
        multipliers.put("inputBounds", userInputs(source, solution::inputBoundMultipliers));
        multipliers.put("constraints", vectors(stages, solution::constraintMultipliers));
        return multipliers;
    }

    private static Map<String, Object> original(FlatSolution flat) {
        Map<String, Object> multipliers = new LinkedHashMap<>();
        flat.multipliers().forEach((name, values) -> multipliers.put(name, JsonWriter.vector(values)));
        Map<String, Object> original = new LinkedHashMap<>();
        original.put("z", JsonWriter.vector(flat.z()));
        original.put("multipliers", multipliers);
        return original;
    }

    private static Map<String, Object> info(Solution solution) {
        Map<String, Object> info = new LinkedHashMap<>();
        info.put("iterations", solution.iterations());
        info.put("factorizations", solution.factorizations());
        info.put("factorUpdates", solution.factorUpdates());
        info.put("primalResidual", solution.primalResidual());
        info.put("dualResidual", solution.dualResidual());
        info.put("setupSeconds", solution.setupSeconds());
        info.put("solveSeconds", solution.solveSeconds());
        info.put("vectorWidth", solution.vectorWidth());
        info.put("threads", solution.threads());
        info.put("structure", solution.structure().name().toLowerCase(Locale.ROOT));
        return info;
    }

    private static List<List<Double>> userStates(Document source, IntFunction<double[]> ofStage) {
        return vectors(source.problem().horizon() + 1, j -> Arrays.copyOf(ofStage.apply(j), source.userStateCount(j)));
    }

    private static List<List<Double>> userInputs(Document source, IntFunction<double[]> ofStage) {
        return vectors(source.problem().horizon(), j -> Arrays.copyOf(ofStage.apply(j), source.userInputCount(j)));
    }

    private static List<List<Double>> vectors(int count, IntFunction<double[]> ofStage) {
        return Lists.computed(count, j -> JsonWriter.vector(ofStage.apply(j)));
    }
}
