package org.stagewise.cli;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stagewise.cli.plot.PlotFile;
import org.stagewise.io.AtomicFile;

/** Where a result goes: a file, or standard output if the name is {@code -}. */
record Destination(Path path) {
    static final Destination STANDARD_OUTPUT = new Destination(Path.of("-"));

    /** Text that writes itself. */
    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    boolean isStandardOutput() {
        return equals(STANDARD_OUTPUT);
    }

    boolean isCsv() {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    /** Checks the two results that a command may have been asked for. */
    static void checkResults(@Nullable Destination data, @Nullable PlotFile plot, @Nullable Path... inputs)
            throws IOException {
        if (data != null) {
            data.check(inputs);
        }
        if (plot != null) {
            Destination picture = new Destination(plot.path());
            picture.check(inputs);
            picture.check(data == null ? null : data.path());
        }
    }

    /** Refuses, before any long work, a file that cannot be written or that would replace one of the other files. */
    void check(@Nullable Path... others) throws IOException {
        if (isStandardOutput()) {
            return;
        }
        if (Files.isDirectory(path)) {
            throw new IOException(path + ": cannot be written, as it is a folder");
        }
        Path folder = path.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IOException(path + ": cannot be written, as there is no folder " + folder);
        }
        for (Path other : others) {
            if (other != null && isSameFile(other)) {
                throw new IOException(path + ": writing it would replace another file of this command");
            }
        }
    }

    /** Writes the content. A file is replaced whole or not at all. */
    void write(PrintWriter standardOutput, Content content) throws IOException {
        if (isStandardOutput()) {
            writeAndFlush(new CheckedWriter(standardOutput), content);
        } else {
            AtomicFile.write(
                    path, stream -> writeAndFlush(new OutputStreamWriter(stream, StandardCharsets.UTF_8), content));
        }
    }

    /** A PrintWriter hides its failures, such as a full disk or a closed pipe, until it is asked. */
    static void requireWritten(PrintWriter standardOutput) throws IOException {
        if (standardOutput.checkError()) {
            throw new IOException("standard output cannot be written");
        }
    }

    private boolean isSameFile(Path other) throws IOException {
        if (Files.exists(path) && Files.exists(other)) {
            return Files.isRegularFile(path) && Files.isSameFile(path, other);
        }
        return path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    private static void writeAndFlush(Writer target, Content content) throws IOException {
        Writer buffered = new BufferedWriter(target);
        content.writeTo(buffered);
        buffered.flush();
    }

    /** Reports a failure at each flush, so that a stream of results ends when nobody reads it. */
    private static final class CheckedWriter extends FilterWriter {
        private final PrintWriter target;

        CheckedWriter(PrintWriter target) {
            super(target);
            this.target = target;
        }

        @Override
        public void flush() throws IOException {
            requireWritten(target);
        }
    }
}
