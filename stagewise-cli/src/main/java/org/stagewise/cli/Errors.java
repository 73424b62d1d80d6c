package org.stagewise.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.stagewise.io.internal.spelling.FileSpelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what was wrong with the input, without a stack trace. */
final class Errors {
    private Errors() {}

    static int reportUsage(ParameterException mistake, PrintWriter err) {
        report(mistake, err);
        CommandLine command = mistake.getCommandLine();
        if (command.getParent() == null) {
            err.println("The commands are "
                    + String.join(", ", command.getSubcommands().keySet()) + ".");
        } else {
            UnmatchedArgumentException.printSuggestions(mistake, err);
        }
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT.code();
    }

    static ExitStatus report(Throwable refusal, PrintWriter err) {
        return report(describe(refusal), err);
    }

    static ExitStatus report(String message, PrintWriter err) {
        err.println("stagewise: " + FileSpelling.printable(message));
        return ExitStatus.BAD_INPUT;
    }

    private static String describe(Throwable refusal) {
        if (refusal instanceof UncheckedIOException && refusal.getCause() != null) {
            return describe(refusal.getCause());
        }
        if (refusal instanceof NoSuchFileException missing && missing.getReason() == null) {
            return missing.getFile() + ": no such file";
        }
        if (refusal instanceof AccessDeniedException denied && denied.getReason() == null) {
            return denied.getFile() + ": permission denied";
        }
        if (refusal instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "this needs more than the " + megabytes + " MB of memory that Java may use."
                    + " Allow more, as with JAVA_OPTS=-Xmx" + 4 * megabytes + "m.";
        }
        return Objects.requireNonNullElse(refusal.getMessage(), refusal.toString());
    }
}
