package org.stagewise.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void withoutPeersItSaysSoAndClaimsNoRatio() {
        assertThat(run("--mode=smoke", "--only=sizes,loops")).isZero();

        assertThat(out.toString())
                .contains("HPIPM is skipped", "rough 3x6", "not measured")
                .doesNotContain("| met");
    }

    @Test
    void aFailedAnswerFailsTheRun() throws IOException {
        Path samples =
                Files.writeString(folder.resolve("samples.tsv"), "17\t0\tsizes\t10x15\tStagewise\t0\tFAILED\t1\n");

        assertThat(run("--samples=" + samples)).isEqualTo(1);
        assertThat(out.toString()).contains("fails");
    }

    @Test
    void badOptionsAreNamed() {
        assertThat(run("--only=size")).isEqualTo(2);
        assertThat(run("--peers=" + folder.resolve("absent"))).isEqualTo(2);
        assertThat(run("--jdk=" + folder)).isEqualTo(2);

        assertThat(err.toString()).contains("no experiment 'size'", "is not a folder", "is not the home of a JDK");
    }

    private int run(String... arguments) {
        return Main.command()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }
}
