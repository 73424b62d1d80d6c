package org.stagewise.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.stagewise.Problem;
import org.stagewise.bench.sides.Session;
import org.stagewise.bench.sides.Side;
import org.stagewise.bench.sides.Variant;
import org.stagewise.verify.Answer;

class SettingSearchTest {
    private static final Family FAMILY = SpringsSize.TINY.starts(3);

    @Test
    void theFastestSettingThatIsRightOnEveryStartComesFirst() {
        List<List<Side>> ladders = List.of(
                List.of(right("slow", 5), right("fast", 4)),
                List.of(
                        setting("wrong", 1, problem -> true),
                        setting("sometimes wrong", 2, FAMILY.instances().get(2)::equals)));

        assertThat(SettingSearch.rank(ladders, FAMILY))
                .extracting(Side::name)
                .containsExactly("fast", "slow", "sometimes wrong", "wrong");
    }

    @Test
    void aLadderEndsOnceItsTimeHasRisenFar() {
        List<Side> ladder = List.of(right("1", 5), right("2", 6), right("4", 4), right("8", 7), right("16", 1));

        assertThat(SettingSearch.rank(List.of(ladder), FAMILY))
                .extracting(Side::name)
                .containsExactly("4", "1", "2", "8");
    }

    @Test
    void theNextSettingStepsInWhereTheBestIsWrong() {
        Entrant peer =
                new Entrant("peer", List.of(setting("best", 1, FAMILY.first()::equals), right("next", 2)), FAMILY);

        assertThat(peer.takeTurn(0).seconds()).isEqualTo(2e-3);
        assertThat(peer.takeTurn(1).seconds()).isEqualTo(1e-3);
    }

    private static Side right(String name, double millis) {
        return setting(name, millis, problem -> false);
    }

    private static Side setting(String name, double millis, Predicate<Problem> isWrong) {
        return new Side(
                name,
                true,
                problem -> new Scripted(Variant.DEFAULT.side().setUp(problem), millis, isWrong.test(problem)));
    }

    /** A real solver with a made-up clock. */
    private record Scripted(Session real, double millis, boolean isWrong) implements Session {
        @Override
        public double solveCold() {
            real.solveCold();
            return millis / 1000;
        }

        @Override
        public Answer answer() {
            Answer answer = real.answer();
            answer.inputs()[0][0] += isWrong ? 1 : 0;
            return answer;
        }

        @Override
        public int iterations() {
            return real.iterations();
        }

        @Override
        public void close() {
            real.close();
        }
    }
}
