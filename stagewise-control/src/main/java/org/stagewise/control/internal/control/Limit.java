package org.stagewise.control.internal.control;

import java.util.List;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.solving.Limits;

/**
 * One kind of limit at each step of the horizon. A row that has an input applies at steps 0 to N-1. Any other starts at
 * a later step, since no input can change the present state, and ends at N.
 */
public final class Limit {
    /** The solver takes a limit of this size for none, so it must stay none when an offset is taken from it. */
    private static final double NO_LIMIT = 1e20;

    /** What is limited: {@code onStates x + onInputs u + offsets}. */
    record Rows(Preview onStates, Preview onInputs, Preview offsets, List<String> names) {}

    /** The steps at which a row without an input applies. */
    record Span(int first, int last) {}

    private final String name;
    private final Limits built;
    private final Rows rows;
    private final Span span;
    private final Preview lower;
    private final Preview upper;
    private final boolean soft;

    Limit(String name, Limits built, Rows rows, Span span, Changes vectors) {
        this.name = name;
        this.built = built;
        this.rows = rows;
        this.span = span;
        lower = vectors.preview(built.lowers());
        upper = vectors.preview(built.uppers());
        soft = built.hasSoftSide();
    }

    public void set(int step, double[] least, double[] most) {
        requireDeclared();
        Require.limits(name, least, most, size());
        lower.set(step, least);
        upper.set(step, most);
    }

    public void setRows(int step, double[][] onStates, double[][] onInputs) {
        requireDeclared();
        Require.matrix("onStates", onStates, size(), rows.onStates.size() / size());
        Require.matrix("onInputs", onInputs, size(), rows.onInputs.size() / size());
        rows.onStates.set(step, onStates);
        rows.onInputs.set(step, onInputs);
    }

    int size() {
        return built.size();
    }

    /** The limits as they were built, whose penalties hold for good. */
    Limits built() {
        return built;
    }

    Rows rows() {
        return rows;
    }

    boolean isSoft() {
        return soft;
    }

    boolean hasInput(int step, int row) {
        return hasEntry(rows.onInputs.at(step), row);
    }

    /** Whether a row involves a state at present. */
    boolean hasState(int row) {
        return hasEntry(rows.onStates.at(0), row);
    }

    /** The least value of a row without its offset. */
    double lower(int step, int row) {
        double limit = lower.at(step)[row];
        return limit > -NO_LIMIT && applies(step, row) ? limit - offset(step, row) : Double.NEGATIVE_INFINITY;
    }

    /** The largest value of a row without its offset. */
    double upper(int step, int row) {
        double limit = upper.at(step)[row];
        return limit < NO_LIMIT && applies(step, row) ? limit - offset(step, row) : Double.POSITIVE_INFINITY;
    }

    double offset(int step, int row) {
        return rows.offsets.at(step)[row];
    }

    /** Positive above a soft upper limit, and negative below a soft lower one. */
    double excess(int step, int row, double[] state, double[] input) {
        double value =
                Dense.rowTimes(rows.onStates.at(step), row, state) + Dense.rowTimes(rows.onInputs.at(step), row, input);
        return built.excess(row, value, lower(step, row), upper(step, row));
    }

    /** Moves a value so that its distance from an origin is inside the present hard limits of a row. */
    double clamp(int row, double value, double origin) {
        return built.clamp(row, value, origin + lower(0, row), origin + upper(0, row));
    }

    private boolean hasEntry(double[] flat, int row) {
        int columns = flat.length / size();
        for (int k = row * columns; k < (row + 1) * columns; k++) {
            if (flat[k] != 0) {
                return true;
            }
        }
        return false;
    }

    private boolean applies(int step, int row) {
        return hasInput(step, row) ? step < span.last : step >= span.first;
    }

    private void requireDeclared() {
        if (size() == 0) {
            throw Require.undeclared(name);
        }
    }
}
