package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peers.DAQP;
import static org.stagewise.bench.sides.Peers.HPIPM_BEST;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stagewise.Problem;
import org.stagewise.bench.results.Headline;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Target;

/** A quadruped and a walking humanoid from mpc_qpbenchmark, stage by stage. */
public final class Robots implements Experiment {
    private static final List<String> QUADRUPEDS = List.of("QUADCMPC3", "QUADCMPC4");
    private static final String HUMANOID = "LIPMWALK";
    private static final int HUMANOID_FILES = 30;

    /** How often a robot with only one file is played. */
    private static final int ROUNDS = 12;

    @Override
    public String name() {
        return "robots";
    }

    @Override
    public void measure(Run run) throws IOException {
        for (String name : QUADRUPEDS) {
            if (run.wants(name)) {
                run.read(run.robots(), name)
                        .map(problem -> new Family(name, Collections.nCopies(ROUNDS, problem)))
                        .ifPresent(family -> ColdSolves.measureWithDaqp(run, family));
            }
        }
        if (run.wants(HUMANOID)) {
            humanoid(run).ifPresent(family -> ColdSolves.measureWithDaqp(run, family));
        }
    }

    @Override
    public Section report(Samples samples) {
        return ColdSolves.report(samples, "Cold solves of the robots", DAQP);
    }

    @Override
    public List<Target> targets(Samples samples) {
        double ratio =
                ColdSolves.against(HPIPM_BEST, samples, List.of(HUMANOID)).mean();
        return List.of(Target.atLeast(HUMANOID + ", against " + HPIPM_BEST, 1, ratio));
    }

    @Override
    public List<Headline> headlines(Samples samples) {
        List<String> all = new ArrayList<>(QUADRUPEDS);
        all.add(HUMANOID);
        return List.of(new Headline(
                "Public problems of a quadruped and a humanoid, from scratch",
                "HPIPM",
                ColdSolves.against(HPIPM_BEST, samples, all).inWords()));
    }

    private static Optional<Family> humanoid(Run run) throws IOException {
        List<Problem> steps = new ArrayList<>();
        for (int i = 0; i < HUMANOID_FILES; i++) {
            Optional<Problem> step = run.read(run.robots(), HUMANOID + i);
            if (step.isEmpty()) {
                return Optional.empty();
            }
            steps.add(step.get());
        }
        return Optional.of(new Family(HUMANOID, steps));
    }
}
