package org.stagewise.bench.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Samples as lines of tab-separated values, which is how a launch hands them over. */
public final class SampleFile {
    private SampleFile() {}

    /** Writes one line for each sample. */
    public static void write(List<Sample> samples, Path file) throws IOException {
        Files.write(file, samples.stream().map(SampleFile::format).toList());
    }

    /** Reads what {@link #write} wrote. */
    public static List<Sample> read(Path file) throws IOException {
        try {
            return Files.readAllLines(file).stream().map(SampleFile::parse).toList();
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw new IOException(file + " is not a file of samples: " + malformed.getMessage(), malformed);
        }
    }

    private static String format(Sample s) {
        return "%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s"
                .formatted(
                        s.jdk(),
                        s.launch(),
                        s.experiment(),
                        s.problem(),
                        s.side(),
                        s.instance(),
                        s.quantity(),
                        s.value());
    }

    private static Sample parse(String line) {
        String[] fields = line.split("\t", -1);
        return new Sample(
                Integer.parseInt(fields[0]),
                Integer.parseInt(fields[1]),
                fields[2],
                fields[3],
                fields[4],
                Integer.parseInt(fields[5]),
                Quantity.valueOf(fields[6]),
                Double.parseDouble(fields[7]));
    }
}
