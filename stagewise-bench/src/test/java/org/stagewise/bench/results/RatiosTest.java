package org.stagewise.bench.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RatiosTest {
    private static final List<String> PROBLEMS = List.of("a", "b", "c");

    @Test
    void theWordsNameLossesToo() {
        assertThat(new Ratios(PROBLEMS, new double[] {4, 0.5, 4}).inWords())
                .isEqualTo("**2**; faster on 2 of 3, and 0.5 at worst (b)");
    }

    @Test
    void aMissingProblemVoidsTheSummary() {
        assertThat(new Ratios(PROBLEMS, new double[] {4, Double.NaN, 4}).inWords())
                .isEqualTo("not measured");
    }
}
