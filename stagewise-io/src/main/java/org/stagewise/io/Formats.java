package org.stagewise.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stagewise.io.internal.acados.AcadosImport;
import org.stagewise.io.internal.arrays.MatReader;
import org.stagewise.io.internal.arrays.NpzReader;
import org.stagewise.io.internal.flat.ArrayNames;
import org.stagewise.io.internal.flat.FlatImport;
import org.stagewise.io.internal.input.InputFiles;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.input.TextDecoder;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.json.JsonReader;
import org.stagewise.io.internal.json.JsonValue;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.problem.ProblemReader;

/** Tells the formats of problems apart by content, and hands a file to its reader. */
final class Formats {
    private static final int SIGNATURE_LENGTH = 128;

    private Formats() {}

    static Document read(Path file) throws IOException {
        try (InputStream bytes = InputFiles.openLimited(file)) {
            String start = InputFiles.peek(bytes, SIGNATURE_LENGTH);
            if (start.startsWith("PK")) {
                return FlatImport.read(List.of(
                        InputFiles.isSeekable(file)
                                ? NpzReader.read(file, ArrayNames.ALL)
                                : NpzReader.read(bytes, ArrayNames.ALL)));
            }
            if (start.startsWith("MATLAB 5")) {
                return FlatImport.read(MatReader.read(bytes, ArrayNames.ALL));
            }
            refuseKnownOthers(start);
            JsonValue json = JsonReader.read(TextDecoder.open(bytes));
            if (!(json instanceof JsonObject root)) {
                throw json.refuseAsNot("a problem as a JSON object, or a flat QP as .npz or .mat");
            }
            return AcadosImport.recognises(root) ? AcadosImport.read(root) : ProblemReader.read(root);
        }
    }

    private static void refuseKnownOthers(String start) {
        if (start.startsWith("MATLAB 7") || start.startsWith("\u0089HDF")) {
            throw unreadableMat("a version 7.3 MAT-file or other HDF5 file");
        }
        if (start.startsWith("# Created by Octave") || start.startsWith("Octave-1-")) {
            throw unreadableMat("in Octave's own format");
        }
        if (isVersion4Mat(start)) {
            throw unreadableMat("a version 4 MAT-file");
        }
        if (start.startsWith("\u0093NUMPY") || start.startsWith("\u0080")) {
            throw new Refusal("this is a single NumPy array or a pickle, which is not read; save the QP's arrays with"
                    + " numpy.savez(file, P=P, q=q, ...)");
        }
        if (Stream.of("\u001F\u008B", "(\u00B5/\u00FD", "\u00FD7zXZ", "BZh").anyMatch(start::startsWith)) {
            throw new Refusal("this file is compressed twice, or not with gzip or zstd; unpack it first");
        }
    }

    /** It has no signature, but five 32-bit numbers: a type, rows, columns, a flag, and the length of a name. */
    private static boolean isVersion4Mat(String start) {
        return start.startsWith("\0\0\0\0", 12) && (start.startsWith("\0\0\0", 16) || start.startsWith("\0\0\0", 17));
    }

    private static Refusal unreadableMat(String kind) {
        return new Refusal("this is " + kind + ", which is not read; in MATLAB or Octave, load it and save it again"
                + " with save('qp.mat', '-v7')");
    }
}
