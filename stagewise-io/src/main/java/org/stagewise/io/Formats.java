package org.stagewise.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.stagewise.io.internal.input.InputFiles;
import org.stagewise.io.internal.input.TextDecoder;
import org.stagewise.io.internal.json.JsonReader;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.problem.ProblemReader;

/** Tells the formats of problems apart by content, and hands a file to its reader. */
final class Formats {
    private Formats() {}

    static Document read(Path file) throws IOException {
        try (InputStream bytes = InputFiles.openLimited(file)) {
            return ProblemReader.read(JsonReader.read(TextDecoder.open(bytes)).asObject());
        }
    }
}
