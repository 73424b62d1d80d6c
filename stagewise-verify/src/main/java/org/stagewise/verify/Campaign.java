package org.stagewise.verify;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.Iteration;
import org.stagewise.Method;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.io.ProblemFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Solves many random problems whose outcome is known, on all cores, or shows the solve of one. */
@Command(
        name = "campaign",
        description = "Solves random problems whose outcome is known. Fails on a wrong claim or over 0.1%% unanswered.",
        showDefaultValues = true,
        sortOptions = false)
public final class Campaign implements Callable<Integer> {
    @Option(names = "--count", description = "How many problems to solve.")
    private int count = 20_000;

    @Option(names = "--first-seed", description = "The seed of the first problem.")
    private long firstSeed;

    @Option(names = "--family", split = ",", description = "Only these families: ${COMPLETION-CANDIDATES}.")
    private @Nullable List<Family> families;

    @Option(names = "--seed", description = "Solve just this problem, and print its iterations.")
    private @Nullable Long seed;

    @Option(names = "--write", paramLabel = "FILE", description = "With --seed, write the problem to a file.")
    private @Nullable Path file;

    @Option(names = "--method", description = "One of ${COMPLETION-CANDIDATES}.")
    private Method method = Method.AUTO;

    @Option(
            names = "--simd",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description = "Use the SIMD kernels.")
    private boolean simd;

    @Option(names = "--eps-abs", description = "The absolute tolerance, of the solver and of the checker.")
    private double epsAbs = 1e-8;

    @Option(names = "--eps-rel", description = "The relative tolerance.")
    private double epsRel;

    @Option(names = "--max-iterations", description = "The iteration limit.")
    private int maxIterations = Settings.defaults().maxIterations();

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli reads it.
    private boolean help;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    private Campaign() {}

    /**
     * Runs the campaign, and exits with 1 if it fails.
     *
     * @param arguments see {@code --help}
     */
    public static void main(String[] arguments) {
        System.exit(command().execute(arguments));
    }

    static CommandLine command() {
        return new CommandLine(new Campaign()).setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Override
    public Integer call() throws IOException {
        if (file != null && seed == null) {
            throw new ParameterException(spec.commandLine(), "--write needs --seed");
        }
        if (count < 1) {
            throw new ParameterException(spec.commandLine(), "--count must be at least 1, found " + count);
        }
        Tally tally = new Tally(seed == null ? runAll(settings()) : List.of(show(seed, settings())));
        tally.print(spec.commandLine().getOut());
        spec.commandLine().getOut().flush();
        return tally.passes() ? 0 : 1;
    }

    private Settings settings() {
        try {
            return Settings.defaults()
                    .withAbsoluteTolerance(epsAbs)
                    .withRelativeTolerance(epsRel)
                    .withMaxIterations(maxIterations)
                    .withMethod(method)
                    .withSimd(simd)
                    .withThreads(1);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
        }
    }

    private List<Trial> runAll(Settings settings) {
        long[] seeds = LongStream.iterate(firstSeed, next -> next + 1)
                .filter(next -> families == null || families.contains(Family.ofSeed(next)))
                .limit(count)
                .toArray();
        return Arrays.stream(seeds)
                .parallel()
                .mapToObj(next -> Trial.run(next, settings))
                .toList();
    }

    private Trial show(long chosen, Settings settings) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Deque<Problem> solved = new ArrayDeque<>();
        Trial trial = Trial.run(chosen, settings, (problem, solver) -> {
            solved.add(problem);
            out.printf(
                    Locale.ROOT,
                    "%s, horizon %d, x0 %s; stage 0 has %d states, %d inputs and %d rows%n",
                    solver.structure(),
                    problem.horizon(),
                    problem.initialState().isPresent() ? "given" : "free",
                    problem.stage(0).stateCount(),
                    problem.stage(0).inputCount(),
                    problem.stage(0).constraintCount());
            out.println("   # step          length   primal     dual changed factors");
            solver.setListener(iteration -> print(out, iteration));
        });
        if (file != null) {
            ProblemFile.of(solved.getLast()).write(file);
        }
        if (trial.result() == Trial.Result.RIGHT) {
            out.println(trial.describe());
        }
        return trial;
    }

    private static void print(PrintWriter out, Iteration iteration) {
        out.printf(
                Locale.ROOT,
                "%4d %-11s %8.2e %8.2e %8.2e %7d %s%n",
                iteration.number(),
                iteration.step(),
                iteration.stepLength(),
                iteration.primalResidual(),
                iteration.dualResidual(),
                iteration.changedRows(),
                iteration.factors());
    }
}
