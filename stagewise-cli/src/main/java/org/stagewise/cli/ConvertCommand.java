package org.stagewise.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.stagewise.cli.report.Summary;
import org.stagewise.io.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Rewrite a problem of any readable format as Stagewise JSON.",
        footer = {"  stagewise convert qp.mat --out problem.json", "  stagewise convert acados_qp.json --out -"})
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = PROBLEM_HELP)
    private Path file;

    @Option(names = "--out", paramLabel = "FILE", description = "The file to write (default: standard output).")
    private Destination destination = Destination.STANDARD_OUTPUT;

    @Override
    ExitStatus execute() throws IOException {
        destination.check();
        ProblemFile source = ProblemFile.read(file);
        destination.write(out(), source::write);
        if (!destination.isStandardOutput()) {
            Summary.of(file, source)
                    .row("written to", destination.path().toString())
                    .print(out());
        } else {
            warn(file, source.warnings());
        }
        return ExitStatus.SUCCESS;
    }
}
