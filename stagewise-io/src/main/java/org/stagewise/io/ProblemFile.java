package org.stagewise.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.stagewise.Names;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.io.internal.input.BrokenStream;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.json.JsonReader;
import org.stagewise.io.internal.model.Document;
import org.stagewise.io.internal.model.FlatSolution;
import org.stagewise.io.internal.model.Origin;
import org.stagewise.io.internal.model.Reference;
import org.stagewise.io.internal.problem.ProblemReader;
import org.stagewise.io.internal.problem.ProblemWriter;
import org.stagewise.io.internal.spelling.FileSpelling;

/** A problem with what its file says about it: names, references and the time step. Immutable. */
public final class ProblemFile {
    private final Document document;

    private ProblemFile(Document document) {
        this.document = document;
    }

    /**
     * {@return the problem in a file} The formats are told apart by content: our own JSON, an acados QP dump, or a flat
     * QP in an {@code .npz} or {@code .mat} file. Any of them may be compressed with gzip or zstd.
     *
     * @param file the file
     * @throws FileFormatException if the file is damaged, ambiguous or past a limit, or its problem is invalid
     * @throws IOException if the file cannot be read
     */
    public static ProblemFile read(Path file) throws IOException {
        try {
            return new ProblemFile(Formats.read(file));
        } catch (Refusal refusal) {
            throw new FileFormatException(file, refusal);
        } catch (BrokenStream broken) {
            throw new FileFormatException(file, broken.refusal());
        }
    }

    /**
     * {@return the problem that a text states in our own JSON} It suits a program in another language, which may find
     * it easier to write the text than to call the builders.
     *
     * @param json what a problem file would hold
     * @throws IllegalArgumentException if {@link #read} would refuse it; the message has the key and the cause
     */
    public static ProblemFile parse(String json) {
        try {
            return new ProblemFile(
                    ProblemReader.read(JsonReader.read(new StringReader(json)).asObject()));
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(FileSpelling.printable(refusal.keyAndReason()), refusal);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /**
     * {@return a problem, ready to be written}
     *
     * @param problem the problem
     */
    public static ProblemFile of(Problem problem) {
        return new ProblemFile(Document.of(problem, Origin.NATIVE));
    }

    /** {@return the problem, in discrete time and with the references folded into its cost} */
    public Problem problem() {
        return document.problem();
    }

    /** {@return the names of the states, or an empty list} */
    public List<String> stateNames() {
        return document.labels().stateNames();
    }

    /** {@return the names of the inputs, or an empty list} */
    public List<String> inputNames() {
        return document.labels().inputNames();
    }

    /**
     * {@return the names of a stage's constraint rows, or an empty list}
     *
     * @param stage from 0 to the horizon
     */
    public List<String> constraintNames(int stage) {
        return document.labels().rowNames(Objects.checkIndex(stage, problem().horizon() + 1));
    }

    /**
     * {@return the file's own terms for {@link Solution#explanation(Names)}, safe to print} Those of a flat QP are
     * such as {@code z[12]} for a variable and {@code (A z)[3]} for a row.
     */
    public Names names() {
        return document::name;
    }

    /**
     * {@return this file with other names} Where sizes vary by stage, the largest counts.
     *
     * @param stateNames one name for each state, or none
     * @param inputNames one name for each input, or none
     * @throws IllegalArgumentException if there are too few or too many
     */
    public ProblemFile withNames(List<String> stateNames, List<String> inputNames) {
        return new ProblemFile(document.withStateNames(stateNames).withInputNames(inputNames));
    }

    /**
     * {@return the stage's {@code xRef}, if it has one} The cost of {@link #problem} already accounts for it.
     *
     * @param stage from 0 to the horizon
     */
    public Optional<double[]> stateReference(int stage) {
        return Optional.ofNullable(reference(stage).state()).map(double[]::clone);
    }

    /**
     * {@return the stage's {@code uRef}, if it has one} The cost of {@link #problem} already accounts for it.
     *
     * @param stage from 0 to the horizon
     */
    public Optional<double[]> inputReference(int stage) {
        return Optional.ofNullable(reference(stage).input()).map(double[]::clone);
    }

    /** {@return the time between stages, if the file gave its {@code dt}} */
    public OptionalDouble timeStep() {
        return document.labels().timeStep();
    }

    /** {@return the unit of the {@link #timeStep}, if the file gave its {@code timeUnit}} */
    public Optional<String> timeUnit() {
        return document.labels().timeUnit();
    }

    /**
     * {@return how many of a stage's states are the file's own} They come first; any that the reader added follow.
     *
     * @param stage from 0 to the horizon
     */
    public int userStateCount(int stage) {
        return document.userStateCount(stage);
    }

    /**
     * {@return how many of a stage's inputs are the file's own} They come first; any that the reader added follow.
     *
     * @param stage from 0 to the horizon
     */
    public int userInputCount(int stage) {
        return document.userInputCount(stage);
    }

    /** {@return the number of variables if the file is a flat QP, and otherwise nothing} */
    public OptionalInt flatVariableCount() {
        return document.origin().flatVariableCount();
    }

    /**
     * {@return a solution's variables in the order of the file if that is a flat QP, and otherwise nothing}
     *
     * @param solution a solution of {@link #problem}
     * @throws IllegalArgumentException if the solution does not have the problem's sizes
     */
    public Optional<double[]> flatVariables(Solution solution) {
        SolutionFile.requireSameSizes(problem(), solution);
        return document.origin().flatten(solution).map(FlatSolution::z);
    }

    /** {@return what the reader found, as sentences for a person; the {@link #warnings} come last} */
    public List<String> notes() {
        return Stream.concat(document.origin().notes().stream(), warnings().stream())
                .toList();
    }

    /** {@return those of the {@link #notes} that say what the reader left out, assumed or changed} */
    public List<String> warnings() {
        return document.origin().warnings();
    }

    /**
     * Writes our own JSON, from which {@link #read} gives the same problem to the bit.
     *
     * @param file the file to create or replace
     * @throws IOException if the write fails, in which case an existing file is as it was
     */
    public void write(Path file) throws IOException {
        AtomicFile.writeText(file, this::write);
    }

    /**
     * Writes our own JSON, from which {@link #read} gives the same problem to the bit.
     *
     * @param out where it goes; it is flushed and left open
     * @throws IOException if the write fails
     */
    public void write(Writer out) throws IOException {
        ProblemWriter.write(document, out);
    }

    Document document() {
        return document;
    }

    private Reference reference(int stage) {
        return document.reference(Objects.checkIndex(stage, problem().horizon() + 1));
    }
}
