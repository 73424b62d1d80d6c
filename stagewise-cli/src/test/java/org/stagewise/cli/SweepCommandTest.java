package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.cli.Run.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void everyRowGetsItsOwnAnswerInOrder(int threads) throws IOException {
        // The minimum of x^2/2 + u^2/2 + (x + u)^2/2 is at u = -x/2.
        Path problem = Files.writeString(folder.resolve("p.json"), """
                {"horizon": 1, "stage": {"A": [[1]], "B": [[1]], "Q": 1, "R": 1}}""");
        Path starts = Files.write(
                folder.resolve("x.csv"),
                IntStream.rangeClosed(1, 2000).mapToObj(Integer::toString).toList());

        List<String> rows = Run.of("sweep", problem, starts, "--threads", threads, "--no-simd")
                .succeeded()
                .out()
                .lines()
                .toList();

        assertThat(rows).hasSize(2001).first().isEqualTo("line,status,iterations,solveSeconds,objective,u[0],error");
        for (int x = 1; x <= 2000; x++) {
            assertThat(rows.get(x)).startsWith(x + ",solved,");
            assertThat(Double.parseDouble(rows.get(x).split(",")[5])).isCloseTo(-x / 2.0, within(1e-4));
        }
    }

    @Test
    void aBadRowDoesNotStopTheRest() throws IOException {
        Path starts = Files.writeString(folder.resolve("x.csv"), "position,speed\n4,0\n1,oops\n0,9\n1\n2,0\n");
        Path results = folder.resolve("results.csv");

        Run run = Run.of("sweep", example("cart"), starts, "--out", results);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("oops").hasLineCount(2);
        assertThat(run.out()).contains("2 solved, 1 infeasible", "2 rows");
        assertThat(Files.readAllLines(results))
                .map(row -> row.substring(0, row.indexOf(',', row.indexOf(',') + 1)))
                .containsExactly("line,status", "2,solved", "3,refused", "4,infeasible", "5,refused", "6,solved");
    }

    @Test
    void statesAreReadByNameAndOtherColumnsAreCarried() throws IOException {
        Path starts = Files.writeString(folder.resolve("x.csv"), "id,speed,remark,position\n7,0,\"far, at rest\",4\n");
        double expected = Run.of("solve", example("cart"), "--out", "-")
                .json()
                .get("objective")
                .asDouble();

        List<String> rows = Run.of("sweep", example("cart"), starts)
                .succeeded()
                .out()
                .lines()
                .toList();

        assertThat(rows.get(0)).endsWith(",error,id,remark");
        assertThat(rows.get(1)).endsWith(",,7,\"far, at rest\"");
        assertThat(Double.parseDouble(rows.get(1).split(",")[4])).isCloseTo(expected, within(1e-5));
    }

    @Test
    void aFileWithNoStateIsRefused() throws IOException {
        Path results = Files.writeString(folder.resolve("results.csv"), "earlier");
        Path empty = Files.writeString(folder.resolve("empty.csv"), "position,speed\n");

        Run.of("sweep", example("cart"), folder.resolve("absent.csv"), "--out", results)
                .wasRefusedWith("absent.csv");
        Run.of("sweep", example("cart"), empty, "--out", results).wasRefusedWith("empty.csv");
        assertThat(results).hasContent("earlier");
    }
}
