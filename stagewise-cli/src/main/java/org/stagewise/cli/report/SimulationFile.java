package org.stagewise.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.stagewise.cli.run.Simulation;
import org.stagewise.cli.run.Simulation.Solve;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.internal.spelling.FileSpelling;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.JacksonIOException;

/** Writes every step of a closed loop. */
public final class SimulationFile {
    private static final int VERSION = 1;
    private static final List<String> SOLVE_COLUMNS =
            List.of("status", "iterations", "factorizations", "factorUpdates", "solveSeconds");

    private final ProblemFile source;
    private final Simulation simulation;
    private final int states;
    private final int inputs;

    public SimulationFile(ProblemFile source, Simulation simulation) {
        this.source = source;
        this.simulation = simulation;
        this.states = source.problem().stage(0).stateCount();
        this.inputs = source.userInputCount(0);
    }

    /** Writes an array for each quantity, with an entry for each step. */
    public void writeJson(Writer out) throws IOException {
        List<Solve> solves = simulation.solves();
        try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject().writeNumberProperty("version", VERSION);
            array(json, "x", simulation.states(), x -> json.writeArray(x, 0, states));
            array(json, "u", simulation.inputs(), u -> json.writeArray(u, 0, inputs));
            array(json, "status", solves, solve -> json.writeString(FileSpelling.status(solve.status())));
            array(json, "iterations", solves, solve -> json.writeNumber(solve.iterations()));
            array(json, "factorizations", solves, solve -> json.writeNumber(solve.factorizations()));
            array(json, "factorUpdates", solves, solve -> json.writeNumber(solve.factorUpdates()));
            array(json, "solveSeconds", solves, solve -> json.writeNumber(solve.seconds()));
            json.writeEndObject().writeRaw('\n');
        } catch (JacksonIOException failure) {
            throw failure.getCause();
        }
    }

    /** Writes a row for each state. The last has no input. */
    public void writeCsv(Writer out) throws IOException {
        CsvRow header =
                new CsvRow().text("step").names(Labels.ofStates(source), states).names(Labels.ofInputs(source), inputs);
        SOLVE_COLUMNS.forEach(header::text);
        header.writeTo(out);
        for (int step = 0; step < simulation.states().size(); step++) {
            row(step).writeTo(out);
        }
    }

    private CsvRow row(int step) {
        CsvRow row = new CsvRow().number(step).numbers(simulation.states().get(step), states);
        if (step < simulation.inputs().size()) {
            row.numbers(simulation.inputs().get(step), inputs);
        } else {
            row.empty(inputs);
        }
        if (step == simulation.solves().size()) {
            return row.empty(SOLVE_COLUMNS.size());
        }
        Solve solve = simulation.solves().get(step);
        return row.text(FileSpelling.status(solve.status()))
                .number(solve.iterations())
                .number(solve.factorizations())
                .number(solve.factorUpdates())
                .number(solve.seconds());
    }

    private static <T> void array(JsonGenerator json, String key, List<T> entries, Consumer<T> writeEntry) {
        json.writeArrayPropertyStart(key);
        entries.forEach(writeEntry);
        json.writeEndArray();
    }
}
