package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.cli.Run.example;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Solver;

class MainTest {
    @ParameterizedTest
    @ValueSource(strings = {"solve", "time", "simulate", "sweep", "convert", "example"})
    void everyCommandHasHelpWithExamples(String command) {
        assertThat(Run.of("--help").succeeded().out()).contains("  " + command + " ");
        assertThat(Run.of(command, "--help").succeeded().out()).contains("Examples:", "  stagewise " + command + " ");
    }

    @Test
    void versionShowsWhatIsUsedOfTheMachine() {
        assertThat(Run.of("--version").succeeded().out())
                .contains("vector width: " + Solver.availableVectorWidth())
                .contains("cores: " + Runtime.getRuntime().availableProcessors());
    }

    @Test
    void aMissingOrMisspeltCommandIsRefused() {
        Run.of().wasRefusedWith("solve", "--help");
        Run.of("slove", "x").wasRefusedWith("slove", "solve, time");
    }

    @ParameterizedTest
    @CsvSource({
        "--eps-abs, -1", "--eps-abs, NaN", "--eps-rel, x", "--max-iterations, -1", "--time-limit, 0",
        "--time-limit, 2h", "--threads, 0", "--structure, sparse", "--method, simplex", "--plot, picture.jpg"
    })
    void aBadOptionIsRefusedByName(String option, String value) {
        Run.of("solve", example("cart"), option, value).wasRefusedWith(option, value);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 500000000", "1e-3, 1000000", "2s, 2000000000", "2ms, 2000000", "500us, 500000", "1e-12, 1"})
    void aTimeIsInSecondsUnlessItHasAUnit(String text, long nanoseconds) {
        assertThat(new DurationConverter().convert(text)).isEqualTo(Duration.ofNanos(nanoseconds));
    }

    @Test
    void outputThatIsLostIsNotASuccess() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();

        assertThat(Main.run(closed, new PrintWriter(err), "example", "cart")).isEqualTo(2);
        assertThat(err.toString()).contains("standard output cannot be written");
    }
}
