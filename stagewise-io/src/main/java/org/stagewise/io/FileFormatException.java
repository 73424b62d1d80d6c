package org.stagewise.io;

import java.io.IOException;
import java.nio.file.Path;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.spelling.FileSpelling;

/** Refuses a file. The message names the file, the line and the key where there are any, and the cause. */
public final class FileFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    FileFormatException(Path file, Refusal refusal) {
        super(FileSpelling.printable(file + refusal.placeAndReason()), refusal);
    }
}
