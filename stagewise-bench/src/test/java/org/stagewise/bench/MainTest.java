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
    private static final String FIELD_SET = "cart aircraft battery corridor car building arm platoon column drone"
            + " pressed-bounds pressed-rows varying-springs";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void withoutPeersItSaysSoAndClaimsNoRatio() {
        assertThat(run("--mode=smoke", "--only=field,loops,sizes", "--field=../examples"))
                .isZero();

        assertThat(out.toString())
                .contains("HPIPM is skipped", "| cart ", "springs 3x6", "not measured")
                .doesNotContain("**");
    }

    @Test
    void aFailedAnswerFailsTheRun() throws IOException {
        Path samples =
                Files.writeString(folder.resolve("samples.tsv"), "17\t0\tsizes\t10x15\tStagewise\t0\tFAILED\t1\n");

        assertThat(run("--samples=" + samples)).isEqualTo(1);
        assertThat(out.toString()).contains("fails");
    }

    @Test
    void theFasterPeerCountsAndAMissIsMarked() throws IOException {
        StringBuilder lines = new StringBuilder();
        for (String problem : FIELD_SET.split(" ")) {
            lines.append(sample(problem, "Stagewise", 1)).append(sample(problem, "HPIPM at its best", 2));
        }
        lines.append(sample("cart", "DAQP", 2 / Math.pow(4, 13))).append(sample("arm", "DAQP", 100));

        assertThat(run("--samples=" + Files.writeString(folder.resolve("samples.tsv"), lines)))
                .isZero();
        assertThat(out.toString().replaceAll(" +", " "))
                .contains(
                        "| Field set, against HPIPM at its best | ≥ 1.5 | 2 |",
                        "| Field set, against the faster of it and DAQP | ≥ 1 | 0.5, **missed** |");
    }

    @Test
    void everySectionHasItsPlaceInTheManual() throws IOException {
        String manual = Files.readString(Path.of("../docs/benchmarks.md")) + Files.readString(Path.of("../README.md"));

        assertThat(Summary.NAMES).allMatch(name -> manual.contains("<!-- The benchmark writes: " + name + " -->"));
    }

    @Test
    void badOptionsAreNamed() {
        assertThat(run("--only=size")).isEqualTo(2);
        assertThat(run("--peers=" + folder.resolve("absent"))).isEqualTo(2);
        assertThat(run("--core=" + folder.resolve("absent.jar"))).isEqualTo(2);
        assertThat(run("--jdk=" + folder)).isEqualTo(2);

        assertThat(err.toString())
                .contains("no experiment 'size'", "is not a folder", "absent.jar", "is not the home of a JDK");
    }

    private static String sample(String problem, String side, double seconds) {
        return String.join("\t", "17", "0", "field", problem, side, "0", "SECONDS", seconds + "\n");
    }

    private int run(String... arguments) {
        return Main.command()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }
}
