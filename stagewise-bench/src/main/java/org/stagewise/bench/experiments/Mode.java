package org.stagewise.bench.experiments;

/** How much is measured. */
public enum Mode {
    /** Tiny problems and no warm-up: it shows that everything runs, and its times mean nothing. */
    SMOKE,
    /** Few starts, and one launch on each JDK. */
    QUICK,
    /** For publishing. */
    FULL;

    /** The number of launches of each JDK, which share the starts among them. */
    public int launches() {
        return pick(1, 1, 2);
    }

    <T> T pick(T smoke, T quick, T full) {
        return switch (this) {
            case SMOKE -> smoke;
            case QUICK -> quick;
            case FULL -> full;
        };
    }

    <T> T pick(T smoke, T otherwise) {
        return pick(smoke, otherwise, otherwise);
    }
}
