package org.stagewise.io.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stagewise.InvalidProblemException;
import org.stagewise.Problem;
import org.stagewise.StageBuilder;

/** Hands drafts to the core's builder. A field that is the same at every stage is handed over once, and so shared. */
public final class ProblemAssembler {
    private final List<StageDraft> stages;
    private final Problem.Builder builder;

    private ProblemAssembler(List<StageDraft> stages) {
        this.stages = stages;
        this.builder = Problem.builder(stages.size());
    }

    /**
     * The problem of N+1 drafts, the last of which is the terminal stage.
     *
     * @throws InvalidProblemException which each reader puts in the terms of its format
     */
    public static Problem assemble(List<StageDraft> drafts, double @Nullable [] initialState, double constant) {
        ProblemAssembler assembler = new ProblemAssembler(drafts.subList(0, drafts.size() - 1));
        assembler.addStages();
        StageDraft last = drafts.get(drafts.size() - 1);
        Problem.Builder builder = assembler
                .builder
                .constant(constant)
                .terminal(terminal -> terminal.stateCost(last.stateCost)
                        .linearStateCost(last.linearStateCost)
                        .stateBounds(last.stateBounds.toBounds())
                        .constraints(last.c, last.rowBounds.toBounds()));
        return (initialState == null ? builder : builder.initialState(initialState)).build();
    }

    private void addStages() {
        add((s, t) -> Arrays.equals(s.a, t.a) && Arrays.equals(s.b, t.b), ProblemAssembler::setDynamics);
        addArray(s -> s.offset, StageBuilder::dynamicsOffset);
        addArray(s -> s.stateCost, StageBuilder::stateCost);
        addArray(s -> s.crossCost, StageBuilder::crossCost);
        addArray(s -> s.inputCost, StageBuilder::inputCost);
        addArray(s -> s.linearStateCost, StageBuilder::linearStateCost);
        addArray(s -> s.linearInputCost, StageBuilder::linearInputCost);
        add((s, t) -> s.stateBounds.isSameAs(t.stateBounds), (to, s) -> to.stateBounds(s.stateBounds.toBounds()));
        add((s, t) -> s.inputBounds.isSameAs(t.inputBounds), (to, s) -> to.inputBounds(s.inputBounds.toBounds()));
        add(
                (s, t) -> Arrays.equals(s.c, t.c) && Arrays.equals(s.d, t.d) && s.rowBounds.isSameAs(t.rowBounds),
                ProblemAssembler::setConstraintMatrices);
    }

    /** As rows, because a flat matrix without columns does not show how many rows it has. */
    private static void setDynamics(StageBuilder to, StageDraft stage) {
        StageSize size = stage.size;
        to.dynamics(
                Matrices.rows(stage.a, size.nextStates(), size.states()),
                Matrices.rows(stage.b, size.nextStates(), size.inputs()));
    }

    private static void setConstraintMatrices(StageBuilder to, StageDraft stage) {
        StageSize size = stage.size;
        to.constraints(
                Matrices.rows(stage.c, size.rows(), size.states()),
                Matrices.rows(stage.d, size.rows(), size.inputs()),
                stage.rowBounds.toBounds());
    }

    private void addArray(Function<StageDraft, double[]> field, BiConsumer<StageBuilder, double[]> setter) {
        add((s, t) -> Arrays.equals(field.apply(s), field.apply(t)), (to, s) -> setter.accept(to, field.apply(s)));
    }

    /** The middle stage gives the common value, since the first and the last are often special. */
    private void add(BiPredicate<StageDraft, StageDraft> same, BiConsumer<StageBuilder, StageDraft> setter) {
        StageDraft common = stages.get(stages.size() / 2);
        builder.everyStage(to -> setter.accept(to, common));
        for (int j = 0; j < stages.size(); j++) {
            StageDraft stage = stages.get(j);
            if (!stage.size.equals(common.size) || !same.test(stage, common)) {
                builder.stage(j, to -> setter.accept(to, stage));
            }
        }
    }
}
