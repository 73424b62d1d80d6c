package org.stagewise.bench.results;

/**
 * One measurement.
 *
 * @param jdk the feature release of the JVM, such as 17
 * @param launch which launch of that JVM it was taken in
 * @param instance the start, file or step of the problem
 */
public record Sample(
        int jdk,
        int launch,
        String experiment,
        String problem,
        String side,
        int instance,
        Quantity quantity,
        double value) {}
