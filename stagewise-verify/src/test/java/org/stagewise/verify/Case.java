package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.coldSolve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.stagewise.Method;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Status;
import org.stagewise.Structure;
import org.stagewise.io.ProblemFile;

/** A problem file with its known outcome. The objective is NaN if there is no optimum. */
record Case(Path file, Status status, double objective) {
    /** The rows of a folder's {@code expected.tsv} whose file names match a pattern. */
    static List<Case> listedIn(Path folder, String pattern) throws IOException {
        return Files.readAllLines(folder.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .filter(row -> row[0].matches(pattern))
                .map(row -> new Case(
                        folder.resolve(row[0]),
                        Status.valueOf(row[1].toUpperCase(Locale.ROOT)),
                        row[2].equals("-") ? Double.NaN : Double.parseDouble(row[2])))
                .toList();
    }

    /** With the default tolerances, and with tight ones under each option. */
    void assertAnswered() throws IOException {
        Problem problem = ProblemFile.read(file).problem();
        int mostIterations = status == Status.SOLVED ? 45 : 100;
        assertThat(iterations(problem, "defaults", Settings.defaults())).isLessThanOrEqualTo(mostIterations);
        assertThat(iterations(problem, "tight", TIGHT)).isLessThanOrEqualTo(mostIterations);
        iterations(problem, "scalar", TIGHT.withSimd(false));
        iterations(problem, "one thread", TIGHT.withThreads(1));
        iterations(problem, "two threads", TIGHT.withThreads(2));
        iterations(problem, "dense", TIGHT.withStructure(Structure.DENSE));
        iterations(problem, "no updates", TIGHT.withFactorUpdates(false));
        iterations(problem, "Newton", TIGHT.withMethod(Method.NEWTON));
    }

    /** Checks the answer, and returns how many iterations it took. */
    private int iterations(Problem problem, String option, Settings settings) {
        Solution solution = coldSolve(problem, settings);
        Verdict verdict = Checker.check(problem, solution, settings.absoluteTolerance(), settings.relativeTolerance());
        String context = this + ", " + option + ": " + verdict.figures();
        assertThat(solution.status()).as(context).isEqualTo(status);
        assertThat(verdict.holds()).as(context).isTrue();
        if (status == Status.SOLVED) {
            assertThat(solution.objective()).as(context).isCloseTo(objective, within(1e-6 * (1 + Math.abs(objective))));
        }
        return solution.iterations();
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
