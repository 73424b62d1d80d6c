package org.stagewise.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stagewise.Solver;
import org.stagewise.bench.experiments.Experiment;
import org.stagewise.bench.experiments.Mode;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;
import org.stagewise.bench.sides.Variant;

/** Puts the results together: each experiment, the checks, the conditions, the targets and the README's table. */
final class Summary {
    private static final String CHECKS = "checks";
    private static final String CONDITIONS = "conditions";
    private static final String TARGETS = "targets";
    private static final String HEADLINES = "headlines";

    /** The names of all sections. */
    static final List<String> NAMES = Stream.concat(
                    Experiments.NAMES.stream(), Stream.of(CHECKS, CONDITIONS, TARGETS, HEADLINES))
            .toList();

    private final List<Experiment> experiments;
    private final Samples samples;
    private final List<Integer> jdks;
    private final Samples onNewest;

    /** Takes at least one sample. */
    Summary(List<Experiment> experiments, Samples samples) {
        this.experiments = experiments;
        this.samples = samples;
        jdks = samples.distinct(Sample::jdk).stream()
                .sorted(Comparator.reverseOrder())
                .toList();
        onNewest = samples.jdk(jdks.get(0));
    }

    /** A section for each of the {@link #NAMES}. */
    Map<String, Section> sections(Mode mode, List<String> notes) throws IOException {
        Map<String, Section> sections = new LinkedHashMap<>();
        for (Experiment experiment : Experiments.ALL) {
            Samples own = onNewest.experiment(experiment.name());
            boolean isMeasured = experiments.contains(experiment) && !own.all().isEmpty();
            sections.put(experiment.name(), isMeasured ? experiment.report(own) : Section.ABSENT);
        }
        sections.put(CHECKS, checks());
        sections.put(CONDITIONS, conditions(mode, notes));
        sections.put(TARGETS, targets());
        sections.put(HEADLINES, headlines());
        return sections;
    }

    private Section conditions(Mode mode, List<String> notes) throws IOException {
        String launches = jdks.stream()
                .map(jdk -> samples.jdk(jdk).distinct(Sample::launch).size() + " of JDK " + jdk)
                .collect(Collectors.joining(" and "));
        String run =
                "The figures are from %s.\nThe run was in %s mode, with these launches: %s. The tables show JDK %s."
                        .formatted(machine(), mode.name().toLowerCase(Locale.ROOT), launches, jdks.get(0));
        return new Section(Stream.concat(Stream.of(run), notes.stream()).collect(Collectors.joining("\n")), null);
    }

    private Section headlines() throws IOException {
        Table table = new Table("work", "against", "times as fast");
        experiments.stream()
                .flatMap(experiment -> experiment.headlines(onNewest.experiment(experiment.name())).stream())
                .forEach(headline -> table.row(headline.work(), headline.against(), headline.result()));
        return new Section(
                table.markdown() + "\n\nThese are from JDK %s on %s.".formatted(jdks.get(0), machine()), null);
    }

    private Section targets() {
        List<List<Target>> byJdk = jdks.stream().map(this::targetsOn).toList();
        List<String> headings = new ArrayList<>(List.of("figure", "target"));
        jdks.forEach(jdk -> headings.add("JDK " + jdk));
        Table table = new Table(headings.toArray(String[]::new));
        for (int i = 0; i < byJdk.get(0).size(); i++) {
            Target target = byJdk.get(0).get(i);
            List<String> cells = new ArrayList<>(List.of(target.figure(), target.aim()));
            for (List<Target> targets : byJdk) {
                cells.add(targets.get(i).outcome());
            }
            table.row(cells.toArray(String[]::new));
        }
        return Section.of(table);
    }

    private List<Target> targetsOn(int jdk) {
        return experiments.stream()
                .flatMap(experiment -> experiment.targets(samples.jdk(jdk).experiment(experiment.name())).stream())
                .toList();
    }

    private Section checks() {
        List<Quantity> grades = List.of(Quantity.ACCURATE, Quantity.LOOSE, Quantity.FAILED);
        Samples graded = samples.where(sample -> grades.contains(sample.quantity()));
        Table table = new Table("instances", "optimal to 1e-8", "only to 1e-4", "failed");
        for (String solver : graded.distinct(Summary::solver)) {
            Samples own = graded.where(sample -> solver(sample).equals(solver));
            Stream<String> counts = grades.stream().map(grade -> String.valueOf(own.count(grade)));
            table.row(Stream.concat(Stream.of(solver), counts).toArray(String[]::new));
        }
        return Section.of(table);
    }

    private static String solver(Sample sample) {
        return Variant.includes(sample.side()) ? Variant.DEFAULT.label() : sample.side();
    }

    private static String machine() throws IOException {
        Path file = Path.of("/proc/cpuinfo");
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        String processor = lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
        return "%s cores (%s, vectors of %s doubles, %s)"
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        processor,
                        Solver.availableVectorWidth(),
                        System.getProperty("os.name"));
    }
}
