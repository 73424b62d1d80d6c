package org.stagewise.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.TypeConversionException;

/** Turns the file names among the arguments into paths. */
final class FileNames {
    /** What the JVM puts for the bytes of an argument that are no character in the locale. */
    private static final char UNDECODED = '\uFFFD';

    private FileNames() {}

    static Path path(String name) {
        Path path;
        try {
            path = Path.of(name);
        } catch (InvalidPathException invalid) {
            throw name.chars().allMatch(c -> c < 128)
                    ? new TypeConversionException("'" + name + "' is not a file name: " + invalid.getReason())
                    : unspellable(name);
        }
        // Otherwise another file than the one that was meant would be looked for, or written.
        if (name.indexOf(UNDECODED) >= 0 && !Files.exists(path)) {
            throw unspellable(name);
        }
        return path;
    }

    private static TypeConversionException unspellable(String name) {
        return new TypeConversionException("the locale's encoding, " + System.getProperty("native.encoding")
                + ", cannot spell the file name '" + name + "'; rename the file, or set LC_ALL to a locale that can");
    }
}
