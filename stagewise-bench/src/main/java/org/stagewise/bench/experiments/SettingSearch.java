package org.stagewise.bench.experiments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import org.stagewise.Problem;
import org.stagewise.bench.sides.Side;

/** Ranks a peer's settings for a family, with a few solves of each. */
final class SettingSearch {
    /** Time falls and then rises with the block size. Once it is this far above its low, larger blocks are skipped. */
    private static final double HOPELESS = 1.5;

    private static final int FINALISTS = 4;
    private static final int FINAL_ROUNDS = 4;

    /** A finalist's solves may take this long in all, so that slow problems have fewer rounds. */
    private static final double FINAL_SECONDS = 0.04;

    private static final Comparator<Score> BEST_FIRST =
            Comparator.comparingInt(Score::failures).thenComparingDouble(Score::seconds);

    private record Score(Side setting, int failures, double seconds) {
        Score plus(Problem problem) {
            Turn turn = Turn.probe(setting, problem);
            return new Score(setting, failures + (turn.failed() ? 1 : 0), seconds + turn.seconds());
        }
    }

    private SettingSearch() {}

    /**
     * Tries the settings on the first instance, and the best few on others too.
     *
     * @param ladders lists of settings that differ only in their block size, which ascends
     * @return those that were tried: first those that reach the optimum, the fastest first
     */
    static List<Side> rank(List<List<Side>> ladders, Family family) {
        List<Score> scores = new ArrayList<>();
        ladders.forEach(ladder -> climb(ladder, family.first(), scores));
        scores.sort(BEST_FIRST);
        List<Score> finalists = scores.subList(0, Math.min(FINALISTS, scores.size()));
        List<Problem> instances = family.instances();
        for (int round = 1; round <= FINAL_ROUNDS && hasTimeLeft(finalists); round++) {
            Problem problem = instances.get(round * (instances.size() - 1) / FINAL_ROUNDS);
            finalists.replaceAll(score -> score.plus(problem));
        }
        finalists.sort(BEST_FIRST);
        return scores.stream().map(Score::setting).toList();
    }

    private static void climb(List<Side> ladder, Problem problem, List<Score> scores) {
        double low = Double.POSITIVE_INFINITY;
        for (Side setting : ladder) {
            Score score = new Score(setting, 0, 0).plus(problem);
            if (score.failures == 0 && score.seconds > HOPELESS * low && score.seconds < FINAL_SECONDS) {
                // One interruption must not hide the larger blocks.
                score = BinaryOperator.minBy(BEST_FIRST).apply(score, new Score(setting, 0, 0).plus(problem));
            }
            scores.add(score);
            if (score.failures == 0) {
                if (score.seconds > HOPELESS * low) {
                    return;
                }
                low = Math.min(low, score.seconds);
            }
        }
    }

    private static boolean hasTimeLeft(List<Score> finalists) {
        return finalists.stream().anyMatch(score -> score.seconds < FINAL_SECONDS);
    }
}
