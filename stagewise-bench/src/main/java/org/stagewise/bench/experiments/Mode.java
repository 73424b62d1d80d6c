package org.stagewise.bench.experiments;

/** How much is measured. */
public enum Mode {
    /** Tiny problems and no warm-up: it shows that everything runs, and its times mean nothing. */
    SMOKE(1, 0),
    /** Few starts, and one launch on each JDK. */
    QUICK(1, 1),
    /** What the docs show. */
    FULL(3, 2);

    private final int launchesOnNewest;
    private final int launchesOnOlder;

    Mode(int launchesOnNewest, int launchesOnOlder) {
        this.launchesOnNewest = launchesOnNewest;
        this.launchesOnOlder = launchesOnOlder;
    }

    /** The number of launches of a JDK, which share the starts among them. */
    public int launches(boolean newest) {
        return newest ? launchesOnNewest : launchesOnOlder;
    }

    <T> T pick(T smoke, T quick, T full) {
        return switch (this) {
            case SMOKE -> smoke;
            case QUICK -> quick;
            case FULL -> full;
        };
    }
}
