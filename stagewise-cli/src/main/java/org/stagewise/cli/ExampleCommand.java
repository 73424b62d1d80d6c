package org.stagewise.cli;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stagewise.cli.examples.Springs;
import org.stagewise.cli.examples.StoredExamples;
import org.stagewise.io.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "example",
        description = "Write a built-in problem.",
        footer = {
            "  stagewise example cart",
            "  stagewise example springs --masses 30 --horizon 15 --seed 1 --out springs.json"
        })
final class ExampleCommand extends Subcommand {
    private static final String SPRINGS = "springs";
    private static final int MAX_MASSES = 500;

    @Parameters(
            paramLabel = "NAME",
            description = {
                "springs      masses on springs, of any size",
                "cart         a cart that parks under a force and a speed limit",
                "cannot-stop  a cart too fast for the wall ahead: infeasible",
                "soft-wall    the same with a soft wall: solved",
                "lane-change  a continuous model that follows a reference",
                "tariff       a battery that follows the hourly price of power",
                "estimation   position and speed from noisy positions"
            })
    private String name;

    @Option(names = "--out", paramLabel = "FILE", description = "The file to write (default: standard output).")
    private Destination destination = Destination.STANDARD_OUTPUT;

    @Option(names = "--masses", paramLabel = "M", description = "For springs: 2 to " + MAX_MASSES + " (default: 6).")
    private @Nullable Integer masses;

    @Option(names = "--horizon", paramLabel = "N", description = "For springs: the number of stages (default: 15).")
    private @Nullable Integer horizon;

    @Option(names = "--seed", paramLabel = "N", description = "For springs: picks the initial state (default: 1).")
    private @Nullable Long seed;

    @Override
    ExitStatus execute() throws IOException {
        destination.check();
        destination.write(out(), name.equals(SPRINGS) ? springs() : stored());
        return ExitStatus.SUCCESS;
    }

    private Destination.Content springs() {
        int count = Objects.requireNonNullElse(masses, 6);
        require(count >= 2 && count <= MAX_MASSES, "--masses: must be from 2 to " + MAX_MASSES + ", found " + count);
        return ProblemFile.of(Springs.problem(
                count, Objects.requireNonNullElse(horizon, 15), Objects.requireNonNullElse(seed, 1L)))::write;
    }

    private Destination.Content stored() throws IOException {
        require(
                StoredExamples.NAMES.contains(name),
                "there is no example '" + name + "'. Choose from " + SPRINGS + ", "
                        + String.join(", ", StoredExamples.NAMES) + ".");
        require(masses == null && horizon == null && seed == null, "--masses, --horizon and --seed are for springs");
        String text = StoredExamples.text(name);
        return out -> out.write(text);
    }
}
