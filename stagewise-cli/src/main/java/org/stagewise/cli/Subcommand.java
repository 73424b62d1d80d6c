package org.stagewise.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.stagewise.io.internal.spelling.FileSpelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands share: their two streams, and how a refusal becomes a message and an exit status. */
abstract class Subcommand implements Callable<Integer> {
    static final String PROBLEM_HELP = "The problem: Stagewise JSON, an acados QP dump, or a QP in .npz or .mat.";

    @Spec
    private CommandSpec spec;

    /** Does the work. It refuses bad input with an IOException or an IllegalArgumentException. */
    abstract ExitStatus execute() throws IOException;

    @Override
    public final Integer call() {
        try {
            ExitStatus status = execute();
            Destination.requireWritten(out());
            return status.code();
        } catch (IOException | UncheckedIOException | IllegalArgumentException | OutOfMemoryError refusal) {
            return Errors.report(refusal, err()).code();
        }
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Prints notes on standard error, for a command whose standard output is taken by its result. */
    final void warn(Path file, List<String> notes) {
        notes.forEach(note -> err().println(FileSpelling.printable("stagewise: " + file + ", note: " + note)));
    }

    static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
