package org.stagewise.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({"-0.0, 0", "-0.99999, -1", "1234.5, 1230", "0.00012345, 0.000123", "1.234e-9, 1.23e-9", "5e12, 5e12"})
    void aNumberIsRoundedAndShort(double value, String text) {
        assertThat(Words.number(value, 3)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"2.5, 2.5 s", "0.012345, 12.3 ms", "4.2e-6, 4.2 us"})
    void aTimeHasTheUnitThatSuitsIt(double seconds, String text) {
        assertThat(Words.time(seconds)).isEqualTo(text);
    }
}
