package org.stagewise.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.io.internal.solution.SolutionCsv;
import org.stagewise.io.internal.solution.SolutionJson;

/**
 * Writes solutions. States and inputs that a reader added are left out, and the JSON for a flat QP also gives the
 * variables and multipliers in the order of its file.
 */
public final class SolutionFile {
    private SolutionFile() {}

    /**
     * Writes the trajectories as CSV if the file's name ends in {@code .csv}, and otherwise the whole solution as JSON.
     *
     * @param source the problem that was solved
     * @param solution its solution
     * @param file the file to create or replace
     * @throws IllegalArgumentException if the solution does not have the problem's sizes
     * @throws IOException if the write fails, in which case an existing file is as it was
     */
    public static void write(ProblemFile source, Solution solution, Path file) throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            requireSameSizes(source.problem(), solution);
            AtomicFile.writeText(file, out -> SolutionCsv.write(source.document(), solution, out));
        } else {
            AtomicFile.writeText(file, out -> write(source, solution, out));
        }
    }

    /**
     * Writes the whole solution as JSON.
     *
     * @param source the problem that was solved
     * @param solution its solution
     * @param out where it goes; it is flushed and left open
     * @throws IllegalArgumentException if the solution does not have the problem's sizes
     * @throws IOException if the write fails
     */
    public static void write(ProblemFile source, Solution solution, Writer out) throws IOException {
        requireSameSizes(source.problem(), solution);
        SolutionJson.write(source.document(), solution, out);
    }

    static void requireSameSizes(Problem problem, Solution solution) {
        int horizon = problem.horizon();
        boolean same = solution.horizon() == horizon;
        for (int j = 0; same && j <= horizon; j++) {
            same = solution.state(j).length == problem.stage(j).stateCount()
                    && (j == horizon
                            || solution.input(j).length == problem.stage(j).inputCount());
        }
        if (!same) {
            throw new IllegalArgumentException("the solution is not of this problem: their sizes differ");
        }
    }
}
