package org.stagewise.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stagewise.Solver;
import org.stagewise.bench.experiments.Experiment;
import org.stagewise.bench.experiments.Mode;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;

/** Puts the results together: the conditions, the targets, each experiment, and the checks. */
final class Summary {
    private final List<Experiment> experiments;
    private final Samples samples;
    private final List<Integer> jdks;

    /** Takes at least one sample. */
    Summary(List<Experiment> experiments, Samples samples) {
        this.experiments = experiments;
        this.samples = samples;
        jdks = samples.distinct(Sample::jdk).stream()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    List<Section> sections(Mode mode, List<String> notes) throws IOException {
        List<Section> sections = new ArrayList<>(List.of(conditions(mode, notes), targets()));
        for (Experiment experiment : experiments) {
            Samples own = samples.experiment(experiment.name());
            if (!own.jdk(jdks.get(0)).all().isEmpty()) {
                Section section = experiment.report(own.jdk(jdks.get(0)));
                jdks.stream()
                        .skip(1)
                        .filter(jdk -> !own.jdk(jdk).all().isEmpty())
                        .forEach(jdk -> section.folded("On JDK " + jdk, experiment.report(own.jdk(jdk))));
                sections.add(section);
            }
        }
        sections.add(checks());
        return sections;
    }

    private Section conditions(Mode mode, List<String> notes) throws IOException {
        String launches = jdks.stream()
                .map(jdk -> samples.jdk(jdk).distinct(Sample::launch).size() + " on JDK " + jdk)
                .collect(Collectors.joining(", "));
        Section section = new Section("Conditions").text("""
                - Machine: %s, %d cores, vectors of %d doubles, %s.
                - Mode: %s. Launches: %s. Tables show JDK %d unless they say otherwise.
                - JVM flags: `%s`.
                """.formatted(
                        processor(),
                        Runtime.getRuntime().availableProcessors(),
                        Solver.availableVectorWidth(),
                        System.getProperty("os.name"),
                        mode.name().toLowerCase(Locale.ROOT),
                        launches,
                        jdks.get(0),
                        String.join(" ", ManagementFactory.getRuntimeMXBean().getInputArguments())));
        notes.forEach(section::text);
        return section;
    }

    private Section targets() {
        List<List<Target>> byJdk = jdks.stream().map(this::targetsOn).toList();
        List<String> headings = new ArrayList<>(List.of("work", "figure", "target"));
        jdks.forEach(jdk -> headings.add("JDK " + jdk));
        headings.add("outcome");
        Table table = new Table(headings.toArray(String[]::new));
        for (int i = 0; i < byJdk.get(0).size(); i++) {
            Target target = byJdk.get(0).get(i);
            String limit = (target.isFloor() ? "at least " : "at most ") + Figures.number(target.limit());
            List<String> cells = new ArrayList<>(List.of(target.work(), target.figure(), limit));
            for (List<Target> targets : byJdk) {
                cells.add(Figures.number(targets.get(i).measured()));
            }
            cells.add(target.outcome());
            table.row(cells.toArray(String[]::new));
        }
        return new Section("Targets").table("The outcome is that on JDK " + jdks.get(0) + ".", table);
    }

    private List<Target> targetsOn(int jdk) {
        return experiments.stream()
                .flatMap(experiment -> experiment.targets(samples.jdk(jdk).experiment(experiment.name())).stream())
                .toList();
    }

    private Section checks() {
        List<Quantity> grades = List.of(Quantity.ACCURATE, Quantity.LOOSE, Quantity.FAILED);
        Samples graded = samples.where(sample -> grades.contains(sample.quantity()));
        Table table = new Table("side", "optimal to 1e-8", "only to 1e-4", "failed");
        for (String side : graded.distinct(Sample::side).stream().sorted().toList()) {
            Stream<String> counts = grades.stream()
                    .map(grade -> String.valueOf(graded.side(side).count(grade)));
            table.row(Stream.concat(Stream.of(side), counts).toArray(String[]::new));
        }
        return new Section("Checks").table("Instances by their worst answer, over all launches:", table);
    }

    private static String processor() throws IOException {
        Path file = Path.of("/proc/cpuinfo");
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
