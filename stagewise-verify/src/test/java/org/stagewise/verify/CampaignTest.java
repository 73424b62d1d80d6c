package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stagewise.Status;
import org.stagewise.io.ProblemFile;
import org.stagewise.verify.Trial.Result;

class CampaignTest {
    private final StringWriter output = new StringWriter();

    private int run(String... arguments) {
        return Campaign.command()
                .setOut(new PrintWriter(output))
                .setErr(new PrintWriter(output))
                .execute(arguments);
    }

    private static Tally tally(int right, Result other, int others) {
        return new Tally(IntStream.range(0, right + others)
                .mapToObj(i -> new Trial(i, i < right ? Result.RIGHT : other, i + 1, ""))
                .toList());
    }

    @Test
    void countsByFamily() {
        assertThat(run("--count", "6", "--family", "plain,infeasible_rows", "--no-simd"))
                .isZero();
        assertThat(output.toString())
                .containsPattern("INFEASIBLE_ROWS +3 +0 +0 ")
                .containsPattern("all +6 +0 +0 ");
    }

    @Test
    void failsAndNamesTheSeedsThatGotNoAnswer() {
        assertThat(run("--count", "1", "--first-seed", "2", "--max-iterations", "1"))
                .isOne();
        assertThat(output.toString()).contains("UNANSWERED, seed 2 (DEGENERATE)");
    }

    @Test
    void printsTheIterationsOfOneSeed() {
        assertThat(run("--seed", "0")).isZero();
        assertThat(output.toString()).contains("   1 WHOLE", "RIGHT, seed 0 (PLAIN)");
    }

    @Test
    void writesAProblemThatHasThePlantedOptimum(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("problem.json");
        assertThat(run("--seed", "12", "--write", file.toString())).isZero();
        assertThat(Checker.check(
                                ProblemFile.read(file).problem(),
                                KnownProblem.ofSeed(12).witness(),
                                0,
                                0)
                        .holds())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"--write=unused.json, needs --seed", "--count=0, at least 1", "--eps-abs=-1, absolute tolerance"})
    void refusesBadOptions(String option, String cause) {
        assertThat(run(option)).isEqualTo(2);
        assertThat(output.toString()).contains(cause);
    }

    @Test
    void allowsNoWrongClaimAndOneUnansweredInAThousand() {
        assertThat(tally(999, Result.UNANSWERED, 1).passes()).isTrue();
        assertThat(tally(998, Result.UNANSWERED, 1).passes()).isFalse();
        assertThat(tally(9999, Result.WRONG, 1).passes()).isFalse();
    }

    @Test
    void takesPercentilesByRank() {
        assertThat(tally(200, Result.RIGHT, 0).iterationsAt(50)).isEqualTo(100);
        assertThat(tally(200, Result.RIGHT, 0).iterationsAt(99)).isEqualTo(198);
        assertThat(tally(1, Result.RIGHT, 0).iterationsAt(99)).isOne();
    }

    @Test
    void callsAnAnswerWrongThatContradictsWhatWasPlanted() {
        KnownProblem known = KnownProblem.ofSeed(0);
        Answer optimum = known.witness();
        assertThat(Trial.judge(known, optimum, 1, TIGHT).result()).isEqualTo(Result.RIGHT);
        for (Answer planted : List.of(
                claiming(optimum, Status.INFEASIBLE, optimum.objective()),
                claiming(optimum, Status.SOLVED, optimum.objective() - 1))) {
            KnownProblem other = new KnownProblem(0, known.problem(), planted, true, known.objectiveScale());
            assertThat(Trial.judge(other, optimum, 1, TIGHT).result()).isEqualTo(Result.WRONG);
        }
        Answer unproved = claiming(optimum, Status.SOLVED, Double.NaN);
        assertThat(Trial.judge(known, unproved, 1, TIGHT).describe()).contains("WRONG", "not proved");
    }

    private static Answer claiming(Answer a, Status status, double objective) {
        return new Answer(
                status,
                objective,
                a.states(),
                a.inputs(),
                a.dynamicsMultipliers(),
                a.stateBoundMultipliers(),
                a.inputBoundMultipliers(),
                a.constraintMultipliers());
    }
}
