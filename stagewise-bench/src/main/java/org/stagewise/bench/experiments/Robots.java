package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peer.HPIPM_DEFAULT;
import static org.stagewise.bench.sides.Peer.HPIPM_TUNED;
import static org.stagewise.bench.sides.Peer.OJALGO;
import static org.stagewise.bench.sides.Peer.PIQP_DENSE;
import static org.stagewise.bench.sides.Peer.PIQP_DENSE_BLOCKS;
import static org.stagewise.bench.sides.Peer.PIQP_MULTISTAGE;
import static org.stagewise.bench.sides.Peer.PIQP_PRUNED;
import static org.stagewise.bench.sides.Peer.QPALM_DENSE_BLOCKS;
import static org.stagewise.bench.sides.Peer.QPALM_PRUNED;
import static org.stagewise.bench.sides.Peer.QPALM_TUNED;
import static org.stagewise.bench.sides.Variant.DEFAULT;
import static org.stagewise.bench.sides.Variant.ON_ORIGINAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.Problem;
import org.stagewise.bench.experiments.Tournament.Entrant;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Target;
import org.stagewise.bench.sides.Peer;
import org.stagewise.bench.sides.Side;
import org.stagewise.io.ProblemFile;

/** The paper's third experiment: a quadruped and a walking humanoid from qpbenchmark. */
public final class Robots implements Experiment {
    /** How often a robot with only one file is played. */
    private static final int ROUNDS = 12;

    private static final Peer[] ON_STAGES = {
        HPIPM_TUNED,
        HPIPM_DEFAULT,
        QPALM_DENSE_BLOCKS,
        QPALM_PRUNED,
        QPALM_TUNED,
        PIQP_DENSE_BLOCKS,
        PIQP_PRUNED,
        PIQP_MULTISTAGE
    };
    private static final Peer[] ON_SPARSE_ORIGINAL = {QPALM_PRUNED, QPALM_TUNED, PIQP_PRUNED};
    private static final Peer[] ON_CONDENSED_ORIGINAL = {
        HPIPM_TUNED, HPIPM_DEFAULT, QPALM_PRUNED, QPALM_TUNED, PIQP_DENSE, OJALGO
    };
    private static final List<Robot> ROBOTS = List.of(
            new Robot("QUADCMPC3", Collections.nCopies(ROUNDS, "QUADCMPC3"), 1.5, ON_SPARSE_ORIGINAL),
            new Robot("QUADCMPC4", Collections.nCopies(ROUNDS, "QUADCMPC4"), 5, ON_SPARSE_ORIGINAL),
            new Robot(
                    "LIPMWALK",
                    IntStream.range(0, 30).mapToObj(i -> "LIPMWALK" + i).toList(),
                    1.1,
                    ON_CONDENSED_ORIGINAL));

    /** Its files, the speed-up over pruned QPALM that it aims at, and the peers that suit the files as published. */
    private record Robot(String name, List<String> files, double floor, Peer[] onOriginal) {}

    @Override
    public String name() {
        return "robots";
    }

    @Override
    public void measure(Run run) throws IOException {
        Tournament tournament = new Tournament(run, List.of(DEFAULT), run.mode().pick(0.01, 1.0, 1.0));
        for (Robot robot : ROBOTS) {
            Family stages = read(robot, run.data(), ".json");
            if (stages.size() == 0) {
                System.err.println(robot.name() + " is skipped: its files are not in " + run.data() + ".");
                continue;
            }
            Family original = read(robot, run.data().resolve("original"), ".npz");
            List<Entrant> others = new ArrayList<>(tournament.entrants(stages, ON_STAGES));
            others.add(new Entrant(ON_ORIGINAL.side(), original));
            for (Side peer : run.peers().available(robot.onOriginal())) {
                others.add(new Entrant(peer.named(peer.name() + ", original"), original));
            }
            tournament.play(stages, others);
        }
    }

    @Override
    public Section report(Samples samples) {
        Section section = new Section("Robots from qpbenchmark").text("""
                The problems are solved stage by stage, and from the original files where those are present: sparse
                QPs for QUADCMPC, and condensed ones for LIPMWALK. A QUADCMPC problem is one file, so its instances
                are repeats.
                """);
        return Comparison.addTables(section, samples, DEFAULT.label());
    }

    @Override
    public List<Target> targets(Samples samples) {
        List<Target> targets = new ArrayList<>();
        for (Robot robot : ROBOTS) {
            Samples own = samples.problem(robot.name());
            String qpalm = QPALM_PRUNED.label();
            targets.add(Target.faster(robot.name(), qpalm, robot.floor(), own.speedUp(DEFAULT.label(), qpalm)));
            targets.add(Target.faster(
                    robot.name(), "the best peer on its best form", 1, againstBest(own, DEFAULT.label())));
            targets.add(Target.faster(
                    robot.name() + ", from the original file",
                    "the best peer on its best form",
                    1,
                    againstBest(own, ON_ORIGINAL.label())));
        }
        return targets;
    }

    private static double againstBest(Samples own, String ours) {
        return Statistics.min(own.where(sample -> sample.quantity() == Quantity.SECONDS).distinct(Sample::side).stream()
                .filter(side -> !side.equals(DEFAULT.label()) && !side.equals(ON_ORIGINAL.label()))
                .mapToDouble(side -> own.speedUp(ours, side))
                .toArray());
    }

    /** The robot's files up to the first that is missing. */
    private static Family read(Robot robot, Path folder, String ending) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (String name : robot.files()) {
            Path file = folder.resolve(name + ending);
            if (!Files.exists(file)) {
                break;
            }
            problems.add(ProblemFile.read(file).problem());
        }
        return new Family(robot.name(), problems.size(), problems::get);
    }
}
