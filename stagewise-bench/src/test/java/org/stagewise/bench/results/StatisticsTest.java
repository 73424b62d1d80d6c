package org.stagewise.bench.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void medianOfOddAndEvenCounts() {
        assertThat(Statistics.median(9, 1, 2)).isEqualTo(2);
        assertThat(Statistics.median(9, 1, 2, 4)).isEqualTo(3);
    }

    @Test
    void geometricMeanDoesNotOverflow() {
        assertThat(Statistics.geometricMean(2, 8)).isCloseTo(4, within(1e-14));
        assertThat(Statistics.geometricMean(1e300, 1e300, 1e-300, 1e-300)).isCloseTo(1, within(1e-12));
    }

    @Test
    void aMissingFigureIsNeverSummarisedAway() {
        for (double[] values : new double[][] {{}, {1, Double.NaN, 2}}) {
            assertThat(Statistics.median(values)).isNaN();
            assertThat(Statistics.geometricMean(values)).isNaN();
            assertThat(Statistics.min(values)).isNaN();
            assertThat(Statistics.max(values)).isNaN();
        }
    }

    @Test
    void targetsAreJudgedBeforeRounding() {
        assertThat(Target.atLeast("ratio", 1.25, 1.25).outcome()).isEqualTo("1.25");
        assertThat(Target.atLeast("ratio", 1.25, 1.2499).outcome()).contains("missed");
        assertThat(Target.atMost("seconds", 5, 5.001).outcome()).contains("missed");
        assertThat(Target.atMost("seconds", 5, Double.NaN).outcome()).isEqualTo("not measured");
    }

    @Test
    void figuresHaveThreeDigits() {
        assertThat(Figures.micros(14.649 / 1000)).isEqualTo("14600");
        assertThat(Figures.micros(6.1234e-5 / 1000)).isEqualTo("0.0612");
        assertThat(Figures.number(Double.NaN)).isEqualTo(Figures.ABSENT);
    }
}
