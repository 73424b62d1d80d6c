package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Finds the stages of a flat QP. Any stages can hold any QP, so it tries several guesses and keeps the least work. */
final class StageSearch {
    /** A less plain layout must take less than this share of the work; one stray equality makes no dynamics. */
    private static final double WORTH_IT = 0.5;

    /** Or less work at all, with stages of at most this share of the size: those of a held input were merged. */
    private static final double SMALLER_STAGES = 0.75;

    /** What a stage costs besides its variables, as a number of them. Without it the finest stages would always win. */
    private static final int OVERHEAD = 4;

    private StageSearch() {}

    /** The best layout that was found, which is a single stage if there is no better. */
    static Layout find(FlatQp qp) {
        VariableBounds bounds = new VariableBounds(qp);
        Sparsity sparsity = Sparsity.of(qp, bounds);
        Layout byStage = byDynamics(qp, bounds, sparsity, Pivots::guesses);
        Layout bySignal = byDynamics(qp, bounds, sparsity, pivots -> List.of(pivots.signalBySignal()));
        // A chain of integrators looks alike across and along time, so a longer horizon may be a stage's states.
        boolean isCredible = bySignal.horizon() <= byStage.horizon() || bySignal.horizon() > byStage.largestStage();
        Layout best = work(bySignal) < (isCredible ? 1 : WORTH_IT) * work(byStage) ? bySignal : byStage;
        int[] noPivots = new int[sparsity.equalities().size()];
        Arrays.fill(noPivots, Pivots.NONE);
        Layout banded =
                new Layout(qp, bounds, Placement.byFirstUse(Timelines.byDistance(sparsity), sparsity, noPivots));
        return isFarBetter(banded, best) ? banded : best;
    }

    /** In proportion to the time of a factorization. */
    static double work(Layout layout) {
        return layout.cubedSizes(OVERHEAD);
    }

    static boolean isFarBetter(Layout other, Layout plainer) {
        return work(other) < WORTH_IT * work(plainer);
    }

    private static Layout byDynamics(
            FlatQp qp, VariableBounds bounds, Sparsity sparsity, Function<Pivots, List<int[]>> guesses) {
        Layout plain =
                plain(qp, bounds, sparsity, guesses.apply(new Pivots(sparsity.equalities(), qp.variableCount())));
        Layout carrying = sparsity.withoutLongEqualities()
                .flatMap(view ->
                        guesses.apply(new Pivots(view.equalitiesWithoutSharedVariables(), qp.variableCount())).stream()
                                .map(pivots -> Placement.byFirstUse(Timelines.ofDynamics(view, pivots), view, pivots)))
                .map(stages -> new Layout(qp, bounds, stages))
                .min(Comparator.comparingDouble(StageSearch::work))
                .orElseThrow();
        boolean splitsStages =
                !plain.isSingleStage() && carrying.largestStage() <= SMALLER_STAGES * plain.largestStage();
        return work(carrying) < (splitsStages ? 1 : WORTH_IT) * work(plain) ? carrying : plain;
    }

    /** The best layout without added states. */
    private static Layout plain(FlatQp qp, VariableBounds bounds, Sparsity sparsity, List<int[]> guesses) {
        Layout best = new Layout(qp, bounds, new int[qp.variableCount()]);
        for (int[] pivots : guesses) {
            Timeline timeline = Timelines.joinedOnlyByDynamics(sparsity, pivots);
            Layout layout = new Layout(qp, bounds, Placement.ofWholeSets(timeline, bounds));
            if (layout.mostAddedStates() == 0 && isBetter(layout, best)) {
                best = layout;
            }
        }
        return best;
    }

    /** Less work alone is not enough, since sliding decoupled axes apart gains a little and hides the true horizon. */
    private static boolean isBetter(Layout other, Layout likelier) {
        if (likelier.isSingleStage()) {
            return other.cubedSizes(0) < WORTH_IT * likelier.cubedSizes(0);
        }
        return other.horizon() == likelier.horizon()
                ? other.cubedSizes(0) < likelier.cubedSizes(0)
                : other.largestStage() < likelier.largestStage();
    }
}
