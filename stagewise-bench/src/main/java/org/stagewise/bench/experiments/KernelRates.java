package org.stagewise.bench.experiments;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.stagewise.bench.kernels.Kernel;
import org.stagewise.bench.kernels.KernelBenchmark;
import org.stagewise.bench.kernels.KernelFamily;
import org.stagewise.bench.kernels.PeakBenchmark;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;

/** Each kernel's GFLOP/s, measured by JMH, beside the peak of fused multiply-adds. */
public final class KernelRates implements Experiment {
    private static final String PEAK = "peak";

    @Override
    public String name() {
        return "kernels";
    }

    @Override
    public boolean forks() {
        return true;
    }

    @Override
    public void measure(Run run) throws IOException {
        try {
            RunResult peak = new Runner(options(run, PeakBenchmark.class).build()).runSingle();
            run.record(
                    PEAK,
                    PEAK,
                    0,
                    Quantity.GFLOPS,
                    PeakBenchmark.FLOPS * peak.getPrimaryResult().getScore() * 1e-9);
            for (KernelFamily family : KernelFamily.values()) {
                for (Kernel kernel : Kernel.values()) {
                    measure(run, family, kernel);
                }
            }
        } catch (RunnerException failure) {
            throw new IOException("JMH failed: " + failure.getMessage(), failure);
        }
    }

    @Override
    public Section report(Samples samples) {
        double peak = samples.side(PEAK).median(Quantity.GFLOPS);
        Samples kernels = samples.where(sample -> !sample.side().equals(PEAK));
        Table table = Table.grid(
                "kernel", kernels.distinct(Sample::side), kernels.distinct(Sample::problem), (kernel, size) -> {
                    double rate = kernels.side(kernel).problem(size).median(Quantity.GFLOPS);
                    return Double.isNaN(rate)
                            ? Figures.ABSENT
                            : Figures.number(rate) + " (" + Math.round(100 * rate / peak) + "%)";
                });
        return new Section("Kernels").table("""
                GFLOP/s on one core for square matrices, and the share of its measured peak of fused multiply-adds,
                **%s GFLOP/s**. *Block* kernels work within one matrix, and *compact* ones on one matrix in each
                lane. The times of potrf, trsm and trsv include restoring the operand that they overwrite.
                """.formatted(Figures.number(peak)), table);
    }

    private static void measure(Run run, KernelFamily family, Kernel kernel) throws RunnerException {
        String name = (family + " " + kernel).toLowerCase(Locale.ROOT);
        if (!run.problems().test(name)) {
            return;
        }
        List<Integer> sizes = run.mode().pick(List.of(12), List.of(60), family.sizes());
        ChainedOptionsBuilder options = options(run, KernelBenchmark.class)
                .param("family", family.name())
                .param("kernel", kernel.name())
                .param("size", sizes.stream().map(String::valueOf).toArray(String[]::new));
        for (RunResult result : new Runner(options.build()).run()) {
            int size = Integer.parseInt(result.getParams().getParam("size"));
            double flops = kernel.flops(size) * family.kernels().lanes();
            run.record(
                    "n = " + size,
                    name,
                    0,
                    Quantity.GFLOPS,
                    flops * result.getPrimaryResult().getScore() * 1e-9);
        }
    }

    private static ChainedOptionsBuilder options(Run run, Class<?> benchmark) {
        TimeValue iteration = TimeValue.milliseconds(run.mode().pick(1, 150, 150));
        return new OptionsBuilder()
                .include(benchmark.getName())
                .forks(run.mode().pick(0, 1, 1))
                .warmupIterations(run.mode().pick(0, 5, 5))
                .warmupTime(iteration)
                .measurementIterations(run.mode().pick(1, 2, 2))
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
