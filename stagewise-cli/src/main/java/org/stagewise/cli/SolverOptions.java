package org.stagewise.cli;

import java.time.Duration;
import java.util.function.UnaryOperator;
import org.stagewise.Method;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Stage;
import org.stagewise.Structure;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that solves. Each one changes one of the solver's {@link Settings}. */
final class SolverOptions {
    /**
     * The sum over the stages of (states + inputs)^3 below which one solve takes the scalar path. The vector kernels
     * are slow until the JVM has compiled them: at 4.4e7 (30 masses, 63 stages) the command takes 0.9 s without them
     * and 2.2 s with them, on two cores with AVX-512.
     */
    private static final double SMALL_WORK = 5e7;

    @Spec
    private CommandSpec spec;

    private Settings settings = Settings.defaults();
    private boolean simdChosen;

    @Option(names = "--eps-abs", order = 101, paramLabel = "TOL", description = "Absolute tolerance (default: 1e-6).")
    void absoluteTolerance(double tolerance) {
        change("--eps-abs", old -> old.withAbsoluteTolerance(tolerance));
    }

    @Option(names = "--eps-rel", order = 102, paramLabel = "TOL", description = "Relative tolerance (default: 1e-9).")
    void relativeTolerance(double tolerance) {
        change("--eps-rel", old -> old.withRelativeTolerance(tolerance));
    }

    @Option(
            names = "--max-iterations",
            order = 103,
            paramLabel = "N",
            description = "Stop a solve after this many steps (default: 1000).")
    void maxIterations(int iterations) {
        change("--max-iterations", old -> old.withMaxIterations(iterations));
    }

    @Option(
            names = "--time-limit",
            order = 104,
            paramLabel = "TIME",
            converter = DurationConverter.class,
            description = "Stop a solve after this time: seconds, or with a unit as in 2ms or 500us.")
    void timeLimit(Duration limit) {
        change("--time-limit", old -> old.withTimeLimit(limit));
    }

    @Option(
            names = "--threads",
            order = 105,
            paramLabel = "N",
            description = "Threads to use (default: 1, or more for large stages; for sweep, one for each core).")
    void threads(int threads) {
        change("--threads", old -> old.withThreads(threads));
    }

    @Option(
            names = "--simd",
            order = 106,
            description = "Use the vector kernels (default, except for one solve of a small problem).")
    void simd(boolean enabled) {
        simdChosen = true;
        settings = settings.withSimd(enabled);
    }

    @Option(names = "--no-simd", order = 107, description = "Use the scalar kernels.")
    void noSimd(boolean disabled) {
        simd(!disabled);
    }

    @Option(names = "--structure", order = 108, paramLabel = "KIND", description = "auto (default), dense or diagonal.")
    void structure(Structure structure) {
        settings = settings.withStructure(structure);
    }

    @Option(
            names = "--method",
            order = 109,
            paramLabel = "KIND",
            description = "auto (default), or newton for semismooth Newton steps only.")
    void method(Method method) {
        settings = settings.withMethod(method);
    }

    @Option(names = "--no-factor-updates", order = 110, description = "Factor anew instead of updating the factors.")
    void noFactorUpdates(boolean disabled) {
        settings = settings.withFactorUpdates(!disabled);
    }

    /** Returns the settings for solving many times. */
    Settings settings() {
        return settings;
    }

    /** Returns the settings for solving a problem once in a fresh JVM. */
    Settings settingsForOneSolve(Problem problem) {
        return simdChosen ? settings : settings.withSimd(work(problem) >= SMALL_WORK);
    }

    private static double work(Problem problem) {
        double work = 0;
        for (int j = 0; j <= problem.horizon(); j++) {
            Stage stage = problem.stage(j);
            work += Math.pow(stage.stateCount() + stage.inputCount(), 3);
        }
        return work;
    }

    private void change(String option, UnaryOperator<Settings> change) {
        try {
            settings = change.apply(settings);
        } catch (IllegalArgumentException refusal) {
            throw new ParameterException(spec.commandLine(), option + ": " + refusal.getMessage(), refusal);
        }
    }
}
