package org.stagewise.bench.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.stagewise.Problem;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.sides.Session;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.bench.sides.Variant;
import org.stagewise.internal.workers.Team;

/** Samples the stack of a solve on one thread, to tell how much of it threads can share, and estimates their gain. */
public final class EightCores implements Experiment {
    private static final long SAMPLING_NANOS = 200_000;

    /** The tasks that work on Psi from its two ends. */
    static final Set<String> TWO_WAY_CLASSES =
            Set.of("org.stagewise.internal.newton.TwistedCholesky", "org.stagewise.internal.newton.FactorUpdate");

    /** How many threads can work on a part of the solve. */
    enum Sharing {
        ONE,
        TWO,
        ALL;

        static Sharing of(StackTraceElement... stack) {
            Set<String> classes =
                    Arrays.stream(stack).map(StackTraceElement::getClassName).collect(Collectors.toSet());
            if (!classes.contains(Team.class.getName())) {
                return ONE;
            }
            return Collections.disjoint(classes, TWO_WAY_CLASSES) ? ALL : TWO;
        }
    }

    @Override
    public String name() {
        return "cores";
    }

    @Override
    public void measure(Run run) throws InterruptedException {
        SpringsSize dense = run.mode() == Mode.SMOKE ? SpringsSize.TINY : new SpringsSize(30, 63);
        SpringsSize diagonal = run.mode() == Mode.SMOKE ? SpringsSize.TINY : new SpringsSize(70, 15);
        profile(run, "dense " + dense.name(), dense.problem(), Variant.SIMD);
        profile(run, "diagonal " + diagonal.name(), diagonal.problem(), Variant.ONE_THREAD);
    }

    @Override
    public Section report(Samples samples) {
        Table table = new Table(
                "problem", "sequential, %", "two threads, %", "all threads, %", "gain on 2 cores", "gain on 8 cores");
        for (String problem : samples.distinct(Sample::problem)) {
            double[] shares = Arrays.stream(Sharing.values())
                    .mapToDouble(sharing -> Statistics.mean(
                            samples.problem(problem).side(sharing.name()).values(Quantity.SHARE)))
                    .toArray();
            table.row(
                    problem,
                    Figures.number(100 * shares[0]),
                    Figures.number(100 * shares[1]),
                    Figures.number(100 * shares[2]),
                    Figures.number(Statistics.amdahl(shares[0], shares[1], shares[2], 2)),
                    Figures.number(Statistics.amdahl(shares[0], shares[1], shares[2], 8)));
        }
        return new Section("An estimate for 8 cores").table("""
                The shares of a solve on one thread, measured by sampling its stack: sequential work, work on Psi that
                two threads share from its ends, and work on the stages that all threads share. The gains are
                **estimates** by Amdahl's law. They leave out hand-overs, uneven shares and memory traffic, so real
                gains are lower.
                """, table);
    }

    private static void profile(Run run, String name, Problem problem, Variant variant) throws InterruptedException {
        if (!run.problems().test(name)) {
            return;
        }
        WarmUp.asUsersDo(run, problem, variant);
        try (Session session = variant.side().setUp(problem)) {
            WarmUp.untilQuiet(run, session::solveCold);
            List<Sharing> seen = sample(session, run.mode().pick(0.1, 0.7, 0.7));
            run.record(name, variant.label(), 0, Grading.grade(problem, List.of(session.answer()), false), 1);
            for (Sharing sharing : Sharing.values()) {
                run.record(
                        name,
                        sharing.name(),
                        0,
                        Quantity.SHARE,
                        Collections.frequency(seen, sharing) / (double) seen.size());
            }
        }
    }

    private static List<Sharing> sample(Session session, double seconds) throws InterruptedException {
        Thread solving = new Thread(() -> {
            Stopwatch stopwatch = Stopwatch.start();
            do {
                session.solveCold();
            } while (stopwatch.seconds() < seconds);
        });
        List<Sharing> seen = new ArrayList<>();
        solving.start();
        while (solving.isAlive()) {
            seen.add(Sharing.of(solving.getStackTrace()));
            LockSupport.parkNanos(SAMPLING_NANOS);
        }
        solving.join();
        return seen;
    }
}
