package org.stagewise.bench.experiments;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.io.ProblemFile;

/** Runs a {@link FirstSteps} in a JVM of its own, with this one's flags. */
final class FreshJvm {
    private FreshJvm() {}

    /** Returns the task's figures. The JVM uses another build of the core if one is given. */
    static double[] run(FirstSteps.Task task, Problem problem, @Nullable Path core)
            throws IOException, InterruptedException {
        Path file = Files.createTempFile("problem", ".json");
        try {
            ProblemFile.of(problem).write(file);
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            String classPath = (core == null ? "" : core + File.pathSeparator) + System.getProperty("java.class.path");
            command.addAll(List.of("-cp", classPath, FirstSteps.class.getName(), task.name(), file.toString()));
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException("a fresh JVM failed: " + output);
            }
            return output.lines()
                    .filter(line -> line.startsWith(FirstSteps.FIGURE))
                    .mapToDouble(line -> Double.parseDouble(line.substring(FirstSteps.FIGURE.length())))
                    .toArray();
        } finally {
            Files.delete(file);
        }
    }
}
