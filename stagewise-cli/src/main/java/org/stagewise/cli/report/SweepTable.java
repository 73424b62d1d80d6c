package org.stagewise.cli.report;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.stagewise.Status;
import org.stagewise.cli.run.SweepResult;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.internal.spelling.FileSpelling;

/** Writes the results of a sweep as CSV, a row at a time. */
public final class SweepTable implements Flushable {
    private final Labels inputNames;
    private final int inputs;
    private final List<String> carriedColumns;
    private final Writer out;

    /** The carried columns are those of the table of states that are no state. They come last. */
    public SweepTable(ProblemFile source, List<String> carriedColumns, Writer out) {
        this.carriedColumns = carriedColumns;
        this.inputNames = Labels.ofInputs(source);
        this.inputs = source.userInputCount(0);
        this.out = out;
    }

    public void writeHeader() throws IOException {
        new CsvRow()
                .text("line")
                .text("status")
                .text("iterations")
                .text("solveSeconds")
                .text("objective")
                .names(inputNames, inputs)
                .text("error")
                .texts(carriedColumns)
                .writeTo(out);
    }

    public void write(SweepResult result) throws IOException {
        CsvRow row = new CsvRow().number(result.line());
        if (result instanceof SweepResult.Answer answer) {
            row.text(FileSpelling.status(answer.status()))
                    .number(answer.iterations())
                    .number(answer.seconds());
            if (answer.status() == Status.INFEASIBLE || answer.status() == Status.UNBOUNDED) {
                row.empty(1 + inputs);
            } else {
                row.number(answer.objective()).numbers(answer.firstInput(), inputs);
            }
            row.empty(1);
        } else if (result instanceof SweepResult.Refusal refusal) {
            row.text("refused").empty(3 + inputs).text(refusal.message());
        }
        row.texts(result.carried()).writeTo(out);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
