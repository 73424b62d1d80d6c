package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With these flags a fresh JVM compiles each kernel as early as it can, when it knows the least about its vectors. */
class HandoverTest {
    @ParameterizedTest
    @CsvSource({"-Xbatch, 1", "-Xbatch, 4", "-XX:-TieredCompilation, 1", "-XX:-TieredCompilation, 4"})
    void theVectorKernelsTakeOverHoweverEarlyTheyAreCompiled(String flag, String lanes) throws Exception {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        flag,
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HandoverTest.class.getName(),
                        lanes)
                .redirectErrorStream(true)
                .start();

        assertThat(new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("taken over: true");
    }

    public static void main(String[] arguments) throws InterruptedException {
        int lanes = Integer.parseInt(arguments[0]);
        Kernels kernels = Kernels.fastest();
        kernels.hurryCompiling(lanes);
        kernels.beginCompiling(lanes);
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        System.out.println("taken over: " + kernels.awaitCompiled(lanes, deadline));
    }
}
