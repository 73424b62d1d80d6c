package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.io.internal.model.StageSize;

/**
 * The place of each variable and general row of a flat QP among the stages.
 *
 * <p>What joins stages is carried in added states. A variable that a later stage needs is copied from stage to stage
 * until then, and a row over many stages gets a state for its sum so far.
 *
 * <p>The terminal stage cannot have inputs. If the last variables are not all states, as in a QP of a single stage, a
 * terminal stage without variables follows, and the problem gets one state there that is always zero.
 */
final class Layout {
    /** The defining row of a variable that no dynamics row defines. */
    static final int NO_ROW = -1;

    /** A row over more stages than this is summed as it goes. A limit on the jerk of a position spans four. */
    private static final int MOST_STAGES_OF_A_ROW = 4;

    /** A stage's own variables and its rows, by their index in the QP. */
    record Part(List<Integer> states, List<Integer> inputs, List<Integer> rows) {
        private Part() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        int variableCount() {
            return states.size() + inputs.size();
        }
    }

    private final FlatQp qp;
    private final VariableBounds bounds;
    private final int[] stages;
    private final int[] lastUses;
    private final int[] lastCosts;
    private final int[] definingRows;
    private final BitSet summedRows = new BitSet();
    private final List<Part> parts = new ArrayList<>();
    private final int[] addedStates;

    /** Takes time in proportion to the QP, however much the stages have to carry. */
    Layout(FlatQp qp, VariableBounds bounds, int[] stages) {
        this.qp = qp;
        this.bounds = bounds;
        this.stages = stages;
        definingRows = new int[stages.length];
        Arrays.fill(definingRows, NO_ROW);
        for (int j = Arrays.stream(stages).max().orElseThrow(); j >= 0; j--) {
            parts.add(new Part());
        }
        lastCosts = lastCosts();
        lastUses = lastCosts.clone();
        Arrays.stream(bounds.generalRows()).forEach(this::placeRow);
        placeVariables();
        addedStates = countAddedStates();
    }

    FlatQp qp() {
        return qp;
    }

    VariableBounds bounds() {
        return bounds;
    }

    int stage(int variable) {
        return stages[variable];
    }

    /** The last stage that needs a variable. */
    int lastUse(int variable) {
        return lastUses[variable];
    }

    /** The last stage that has a variable with which this one shares an entry of P. */
    int lastCost(int variable) {
        return lastCosts[variable];
    }

    /** The rows that get a state for their sum. */
    IntStream summedRows() {
        return summedRows.stream();
    }

    boolean isSummed(int row) {
        return summedRows.get(row);
    }

    /** The stages of a row's variables. */
    IntSummaryStatistics reach(int row) {
        return stagesOf(qp.rows().get(row)).summaryStatistics();
    }

    int addedStates(int stage) {
        return addedStates[stage];
    }

    int mostAddedStates() {
        return Arrays.stream(addedStates).max().orElseThrow();
    }

    int horizon() {
        return parts.size() - 1;
    }

    Part part(int stage) {
        return parts.get(stage);
    }

    /** The dynamics row of a state; {@link #NO_ROW} at stage 0, and for one that is simply pinned to a value. */
    int definingRow(int state) {
        return definingRows[state];
    }

    boolean hasGivenInitialState() {
        return part(0).states().stream().allMatch(bounds::isPinned);
    }

    boolean isSingleStage() {
        return part(0).variableCount() == stages.length;
    }

    int largestStage() {
        return variableCounts().max().orElseThrow();
    }

    /** The sum of the stages' cubed sizes, with a number added to each size. */
    double cubedSizes(int overhead) {
        return variableCounts()
                .mapToDouble(count -> Math.pow(count + overhead, 3))
                .sum();
    }

    StageSize size(int stage) {
        Part part = part(stage);
        return new StageSize(
                stateCount(stage),
                part.inputs().size(),
                part.rows().size(),
                stage == horizon() ? 0 : stateCount(stage + 1));
    }

    private IntStream variableCounts() {
        return IntStream.rangeClosed(0, horizon()).map(j -> part(j).variableCount() + addedStates[j]);
    }

    private int stateCount(int stage) {
        return Math.max(part(stage).states().size() + addedStates[stage], stage == 0 ? 0 : 1);
    }

    private IntStream stagesOf(FlatQp.Row row) {
        return Arrays.stream(row.variables()).map(variable -> stages[variable]);
    }

    private int[] lastCosts() {
        int[] last = stages.clone();
        for (int variable = 0; variable < last.length; variable++) {
            for (int other : qp.hessian().get(variable).indices()) {
                last[variable] = Math.max(last[variable], stages[other]);
                last[other] = Math.max(last[other], stages[variable]);
            }
        }
        return last;
    }

    /** A row goes to the stage of its last variable, unless it is an equality that defines it by earlier ones. */
    private void placeRow(int index) {
        FlatQp.Row row = qp.rows().get(index);
        int last = stagesOf(row).max().orElse(0);
        int[] latest = Arrays.stream(row.variables())
                .filter(variable -> stages[variable] == last)
                .toArray();
        int earlier = row.terms().count() - latest.length;
        if (earlier >= MOST_STAGES_OF_A_ROW && stagesOf(row).distinct().count() > MOST_STAGES_OF_A_ROW) {
            summedRows.set(index);
            part(last).rows().add(index);
            return;
        }
        boolean defines = row.isEquality() && earlier > 0 && latest.length == 1 && definingRows[latest[0]] == NO_ROW;
        if (defines) {
            definingRows[latest[0]] = index;
        } else {
            part(last).rows().add(index);
        }
        for (int variable : row.variables()) {
            lastUses[variable] = Math.max(lastUses[variable], defines ? last - 1 : last);
        }
    }

    private int[] countAddedStates() {
        int[] counts = new int[parts.size() + 1];
        for (int variable = 0; variable < stages.length; variable++) {
            counts[stages[variable] + 1]++;
            counts[lastUses[variable] + 1]--;
        }
        summedRows().mapToObj(this::reach).forEach(reach -> {
            counts[reach.getMin() + 1]++;
            counts[reach.getMax() + 1]--;
        });
        for (int j = 1; j < counts.length; j++) {
            counts[j] += counts[j - 1];
        }
        return counts;
    }

    private void placeVariables() {
        for (int variable = 0; variable < stages.length; variable++) {
            Part part = part(stages[variable]);
            (definingRows[variable] == NO_ROW ? part.inputs() : part.states()).add(variable);
        }
        int last = horizon();
        for (int j = last; j > 0; j--) {
            int room = j == last
                    ? Integer.MAX_VALUE
                    : part(j + 1).states().size() - part(j).states().size();
            makeStates(part(j), pinnedInputs(j).limit(Math.max(0, room)).toList());
        }
        if (last > 0) {
            makeStates(part(0), initialStates());
        }
        if (!part(last).inputs().isEmpty()) {
            parts.add(new Part());
        }
    }

    /**
     * No row tells these from inputs. They are the pinned variables, or else are where stage 1 has its states, once the
     * variables that all stages share are set aside.
     */
    private List<Integer> initialStates() {
        List<Integer> variables = part(0).inputs().stream()
                .filter(variable -> lastUses[variable] < Math.max(2, horizon() - 1))
                .toList();
        List<Integer> pinned = pinnedInputs(0).toList();
        Part next = part(1);
        if (variables.size() == next.inputs().size()) {
            return List.of();
        }
        if (variables.size() != next.variableCount()
                || next.inputs().isEmpty()
                || pinned.size() == next.states().size()) {
            return pinned;
        }
        int[] inFileOrder = Stream.concat(next.states().stream(), next.inputs().stream())
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        return next.states().stream()
                .map(state -> variables.get(Arrays.binarySearch(inFileOrder, state)))
                .toList();
    }

    private Stream<Integer> pinnedInputs(int stage) {
        return part(stage).inputs().stream().filter(bounds::isPinned);
    }

    private static void makeStates(Part part, List<Integer> variables) {
        part.inputs().removeAll(new HashSet<>(variables));
        part.states().addAll(variables);
        Collections.sort(part.states());
    }
}
