package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Peers.HPIPM_BEST;

import java.util.List;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.results.Target;

/** Springs in closed loop, with noise that leaves the inputs free and with noise that saturates dozens of them. */
public final class SpringsLoops implements Experiment {
    private static final List<SpringsSize> SIZES = List.of(new SpringsSize(12, 32), new SpringsSize(30, 15));
    private static final List<Weather> WEATHERS =
            List.of(new Weather("calm", 0.05, 10), new Weather("rough", 0.2, 1.5));

    /** The amplitude of the noise, and the speed-up that the median step aims at. */
    private record Weather(String name, double noise, double floor) {
        String on(SpringsSize size) {
            return size.name() + ", " + name;
        }
    }

    @Override
    public String name() {
        return "springs-loops";
    }

    @Override
    public void measure(Run run) {
        for (SpringsSize size : run.mode().pick(List.of(SpringsSize.TINY), SIZES)) {
            for (Weather weather : WEATHERS) {
                if (run.wants(weather.on(size))) {
                    Family starts = new Family(
                            weather.on(size), size.starts(run.launches()).instances());
                    WarmSteps.measure(run, starts, run.mode().pick(5, 60), weather.noise);
                }
            }
        }
    }

    @Override
    public Section report(Samples samples) {
        return WarmSteps.report(samples, "The mean step of the springs loops");
    }

    @Override
    public List<Target> targets(Samples samples) {
        return WEATHERS.stream()
                .map(weather -> Target.atLeast(
                        "The worse " + weather.name + " springs loop, the median step, against " + HPIPM_BEST,
                        weather.floor,
                        WarmSteps.ratios(
                                        samples, SIZES.stream().map(weather::on).toList(), Statistics::median)
                                .worst()))
                .toList();
    }
}
