package org.stagewise.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.stagewise.cli.plot.PlotFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code stagewise} command. */
@Command(
        name = "stagewise",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Solves the quadratic programs of model predictive control and moving-horizon estimation.",
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:solved", "2:bad input or usage", "3:infeasible or unbounded", "4:stopped without an answer"},
        footerHeading = "%nExamples:%n",
        footer = {
            "  stagewise solve examples/springs.json",
            "  stagewise example cart --out cart.json",
            "  stagewise simulate cart.json --steps 50 --plot loop.png",
            "  stagewise solve --help"
        },
        subcommands = {
            SolveCommand.class,
            TimeCommand.class,
            SimulateCommand.class,
            SweepCommand.class,
            ConvertCommand.class,
            ExampleCommand.class,
            HelpCommand.class
        })
public final class Main {
    private Main() {}

    /** Runs one command, and ends the JVM with its exit status. */
    public static void main(String[] arguments) {
        VectorModule.load();
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .registerConverter(Path.class, FileNames::path)
                    .registerConverter(Destination.class, name -> new Destination(FileNames.path(name)))
                    .registerConverter(PlotFile.class, Main::plotFile)
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setOverwrittenOptionsAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((mistake, unused) -> Errors.reportUsage(mistake, err))
                    .execute(arguments);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static PlotFile plotFile(String name) {
        return PlotFile.of(FileNames.path(name))
                .orElseThrow(() -> new TypeConversionException("'" + name + "' must end in .png or .svg"));
    }

    /** Unlike System.out, this writes UTF-8 in every locale and lets a failed write be seen. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
