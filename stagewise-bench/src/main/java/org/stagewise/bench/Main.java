package org.stagewise.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stagewise.bench.results.Page;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.SampleFile;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.sides.Peers;
import org.stagewise.bench.sides.Variant;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The benchmark's command. It exits with 1 if an answer of Stagewise fails its check, and with 2 if it cannot run. */
@Command(
        name = "stagewise-bench/run",
        sortOptions = false,
        description = "Times Stagewise against other solvers, checks every answer, and prints the tables.")
public final class Main implements Callable<Integer> {
    private static final Path SAMPLES = Path.of("stagewise-bench", "target", "samples.tsv");

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    Options options = new Options();

    @Option(
            names = "--jdk",
            paramLabel = "HOME",
            description = "A JDK to launch; may be repeated. Default: the newest and the oldest beside this one.")
    List<Path> homes = new ArrayList<>();

    @Option(names = "--core", paramLabel = "JAR", description = "Another build of stagewise-core to measure.")
    @Nullable
    Path core;

    @Option(
            names = "--out",
            paramLabel = "PAGE",
            description = "A Markdown page to write tables and plots into; may be repeated.")
    List<Path> outs = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "FILE",
            description = "Measures nothing, and reports an earlier run's samples.")
    @Nullable
    Path earlier;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    /** Runs the command. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(command().execute(arguments));
    }

    static CommandLine command() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof IOException)) {
                        throw failure;
                    }
                    command.getErr().println("benchmark: " + failure.getMessage());
                    return 2;
                });
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkOptions();
        List<Page> pages = new ArrayList<>();
        for (Path out : outs) {
            pages.add(new Page(out, Summary.NAMES));
        }
        List<String> skipped = new Peers(options.peers).skipped();
        skipped.forEach(spec.commandLine().getErr()::println);
        Samples samples = new Samples(earlier == null ? measure() : SampleFile.read(earlier));
        if (samples.all().isEmpty()) {
            throw new IOException("nothing was measured: no problem matches, or its files are missing");
        }
        Map<String, Section> sections = new Summary(options.experiments(), samples).sections(options.mode, skipped);
        sections.forEach((name, section) -> {
            if (!section.equals(Section.ABSENT)) {
                spec.commandLine().getOut().println("## " + name + "\n\n" + section.markdown() + "\n");
            }
        });
        for (Page page : pages) {
            page.write(sections);
        }
        return samples.where(sample -> Variant.includes(sample.side())).count(Quantity.FAILED) > 0 ? 1 : 0;
    }

    private void checkOptions() throws IOException {
        for (String name : options.only) {
            if (!Experiments.NAMES.contains(name)) {
                throw new IOException(
                        "--only: there is no experiment '" + name + "', only " + String.join(", ", Experiments.NAMES));
            }
        }
        if (options.peers != null && !Files.isDirectory(options.peers)) {
            throw new IOException("--peers: " + options.peers + " is not a folder");
        }
        if (core != null && !Files.exists(core)) {
            throw new IOException("--core: there is no " + core);
        }
        if (options.firstRelease != null && !Files.exists(options.firstRelease)) {
            throw new IOException("--release: there is no " + options.firstRelease);
        }
    }

    private List<Sample> measure() throws IOException, InterruptedException {
        if (homes.isEmpty() && core == null && !options.only.isEmpty()) {
            return Launch.measure(options, 0, 1);
        }
        List<Jdk> jdks = new ArrayList<>();
        for (Path home : homes) {
            Jdk jdk = Jdk.at(home);
            if (jdks.stream().anyMatch(other -> other.feature() == jdk.feature())) {
                throw new IOException("--jdk: release " + jdk.feature() + " is given twice");
            }
            jdks.add(jdk);
        }
        String classPath = (core == null ? "" : core + File.pathSeparator) + System.getProperty("java.class.path");
        return new Campaign(options, classPath, SAMPLES).run(jdks.isEmpty() ? Jdk.newestAndOldest() : jdks);
    }
}
