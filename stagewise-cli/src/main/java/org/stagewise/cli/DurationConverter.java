package org.stagewise.cli;

import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a positive time: a number of seconds, or a number with a unit. */
final class DurationConverter implements ITypeConverter<Duration> {
    private static final Pattern TIME = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?) ?(\\p{L}*)");
    private static final Map<String, Double> NANOSECONDS =
            Map.of("", 1e9, "s", 1e9, "ms", 1e6, "us", 1e3, "µs", 1e3, "ns", 1.0);

    @Override
    public Duration convert(String text) {
        Matcher time = TIME.matcher(text);
        double nanoseconds =
                time.matches() ? Double.parseDouble(time.group(1)) * NANOSECONDS.getOrDefault(time.group(2), 0.0) : 0;
        if (!(nanoseconds > 0)) {
            throw new TypeConversionException("'" + text + "' is not a positive time, such as 0.5, 2ms or 500us");
        }
        return Duration.ofNanos(Math.max(1, Math.round(nanoseconds)));
    }
}
