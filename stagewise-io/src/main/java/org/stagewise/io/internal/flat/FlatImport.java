package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.InvalidProblemException;
import org.stagewise.Problem;
import org.stagewise.io.internal.arrays.NamedArrays;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.model.Notes;
import org.stagewise.io.internal.model.StageSize;

/** Turns the arrays of a flat QP into a problem: reads the QP, finds its stages, restates it and proves the result. */
public final class FlatImport {
    /** The most variables of one stage, whose factorization takes time in their cube. */
    static final int LARGEST_STAGE = 2000;

    /** Helpers are replaced only if that leaves less than this share of the work, and shrinks the largest stage. */
    private static final double WORTH_REPLACING = 0.9;

    /** An output, its error and the weighted error take three rounds. The limit keeps the time linear in the file. */
    private static final int MOST_ROUNDS = 3;

    /**
     * The shares by which P's diagonal may be raised, in turn, so that round-off does not make it indefinite. Splitting
     * a singular P among the stages rounds it, and the last share is about what a problem's own check forgives.
     */
    private static final List<Double> DOUBLE_ROUND_OFF = List.of(0.0, 0x1p-50, 0x1p-46, 0x1p-42, 0x1p-36, 0x1p-30);

    /** The further shares for a P in single precision: from one rounding of its entries to a few hundred. */
    private static final List<Double> SINGLE_ROUND_OFF = List.of(0x1p-24, 0x1p-22, 0x1p-20, 0x1p-18, 0x1p-16);

    private static final Comparator<Layout> SMALLER =
            Comparator.comparingInt(Layout::largestStage).thenComparingDouble(StageSearch::work);

    private final FlatQpReader.Reading reading;
    private final Substitutions substitutions = new Substitutions();
    private Layout layout;

    private FlatImport(FlatQpReader.Reading reading) {
        this.reading = reading;
        layout = StageSearch.find(reading.qp());
    }

    /** Reads the file's variables, which are the first group, or one of its structs. */
    public static Document read(List<NamedArrays> groups) {
        FlatImport flat = new FlatImport(FlatQpReader.read(groups));
        int rounds = 0;
        while (rounds < MOST_ROUNDS && flat.replaceHelpers()) {
            rounds++;
        }
        flat.requireRoom();
        return flat.restate();
    }

    /** Returns whether that made the stages smaller. */
    private boolean replaceHelpers() {
        Helpers helpers = new Helpers(layout.qp(), layout.bounds());
        // While helpers of helpers remain, their rows are mistaken for dynamics, and inputs for helpers.
        return replaceBest(List.of(helpers.ofOtherHelpers())) || replaceBest(helpers.guesses());
    }

    private boolean replaceBest(List<List<Helpers.Definition>> guesses) {
        Layout plain = layout;
        FlatQp qp = plain.qp();
        Optional<Substitution> best = Optional.empty();
        for (List<Helpers.Definition> helpers : guesses) {
            // True helpers recur at every stage. A few are only the last states, which look like them.
            if (helpers.size() > Math.sqrt(qp.variableCount())) {
                Substitution tried = new Substitution(qp, helpers);
                Optional<Layout> smaller = tried.reduced()
                        .map(StageSearch::find)
                        .filter(found -> isWorthReplacing(found, plain) && SMALLER.compare(found, layout) < 0);
                if (smaller.isPresent()) {
                    best = Optional.of(tried);
                    layout = smaller.get();
                }
            }
        }
        best.ifPresent(substitutions::add);
        return best.isPresent();
    }

    private static boolean isWorthReplacing(Layout found, Layout plain) {
        return found.largestStage() < plain.largestStage()
                && (found.horizon() <= plain.horizon() || StageSearch.isFarBetter(found, plain))
                && StageSearch.work(found) < WORTH_REPLACING * StageSearch.work(plain);
    }

    private void requireRoom() {
        String found = layout.isSingleStage() ? "no stages were found in this QP, and " : "";
        if (layout.largestStage() > LARGEST_STAGE) {
            boolean hasEqualities =
                    !Sparsity.of(layout.qp(), layout.bounds()).equalities().isEmpty();
            throw new Refusal(found + "a single stage of " + layout.largestStage()
                    + " variables is too large: the limit is " + LARGEST_STAGE
                    + (hasEqualities
                            ? "; if the QP has smaller stages, state them in a problem file"
                            : "; keep the states as variables, with the dynamics as equalities"));
        }
        List<StageSize> sizes = IntStream.rangeClosed(0, layout.horizon())
                .mapToObj(layout::size)
                .toList();
        StageSize.requireRoom(sizes, reason -> new Refusal(found + reason));
    }

    private Document restate() {
        List<Double> shares = Stream.concat(
                        DOUBLE_ROUND_OFF.stream(),
                        reading.singlePrecision() ? SINGLE_ROUND_OFF.stream() : Stream.empty())
                .toList();
        List<String> reasons = new ArrayList<>();
        for (double share : shares) {
            try {
                return restate(share);
            } catch (InvalidProblemException invalid) {
                reasons.add(layout.isSingleStage() ? invalid.reason() : "as stages, " + invalid.getMessage());
                if (!List.of("Q", "S", "R").contains(invalid.field())) {
                    throw new Refusal("A", reasons.get(reasons.size() - 1));
                }
            }
        }
        throw new Refusal(reading.hessian(), reasons.get(0));
    }

    private Document restate(double share) {
        FlatQp qp = share == 0 ? layout.qp() : layout.qp().withDiagonalTimes(1 + share);
        Staging staging = new Staging(qp, layout);
        Problem problem = staging.toProblem();
        if (!Reassembly.proves(qp, layout, problem)) {
            throw new Refusal("A", "the stages do not reassemble to the file's QP; scale its rows nearer to 1");
        }
        List<String> warnings = new ArrayList<>();
        if (SINGLE_ROUND_OFF.contains(share)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s was saved in single precision, whose round-off made it indefinite. Its diagonal was raised by a"
                            + " share of %.0e; save it as float64 to avoid that.",
                    reading.hessian(),
                    share));
        }
        Notes.ignored(reading.unused()).ifPresent(warnings::add);
        return Document.of(
                problem, new FlatOrigin(reading.statement(), List.copyOf(warnings), substitutions, layout, staging));
    }
}
