package org.stagewise.cli.report;

import java.io.StringWriter;
import java.nio.file.Path;
import org.stagewise.Solution;
import org.stagewise.cli.run.Timing;
import org.stagewise.io.internal.spelling.FileSpelling;
import tools.jackson.core.JsonGenerator;

/** The line that {@code time --json} prints for a file. */
public final class TimingLine {
    private TimingLine() {}

    public static String of(Path file, Timing timing) {
        Solution solution = timing.solution();
        StringWriter line = new StringWriter();
        try (JsonGenerator json = Json.generator(line)) {
            json.writeStartObject()
                    .writeName("file")
                    .writeRawValue(FileSpelling.jsonString(file.toString()))
                    .writeStringProperty("status", FileSpelling.status(solution.status()))
                    .writeNumberProperty("objective", solution.objective())
                    .writeNumberProperty("setupSeconds", timing.setups().median())
                    .writeNumberProperty("medianSeconds", timing.solves().median())
                    .writeNumberProperty("worstSeconds", timing.solves().largest())
                    .writeNumberProperty("runs", timing.solves().count())
                    .writeNumberProperty("iterations", solution.iterations())
                    .writeNumberProperty("vectorWidth", solution.vectorWidth())
                    .writeNumberProperty("threads", solution.threads())
                    .writeStringProperty("structure", Words.plain(solution.structure()))
                    .writeEndObject();
        }
        return line.toString();
    }
}
