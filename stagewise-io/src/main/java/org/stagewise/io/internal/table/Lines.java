package org.stagewise.io.internal.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.NumberText;
import org.stagewise.io.internal.input.Refusal;

/** The lines of a text, with their numbers. The last one can be put back. */
final class Lines implements Closeable {
    private final BufferedReader text;
    private final StringBuilder characters = new StringBuilder();
    private boolean afterCarriageReturn;
    private boolean putBack;
    private long number;

    Lines(BufferedReader text) {
        this.text = text;
    }

    /** The number of the line that was read last. */
    long number() {
        return number;
    }

    void putBack() {
        putBack = true;
    }

    /** The next line, or null at the end. After a {@link Refusal} it goes on with the following one. */
    @Nullable
    String next() throws IOException {
        if (!putBack && !read()) {
            return null;
        }
        putBack = false;
        if (characters.length() > Limits.LINE_LENGTH) {
            throw new Refusal(number, "", "the line is too long: the limit is " + Limits.LINE_LENGTH + " characters");
        }
        if (characters.indexOf("\0") >= 0) {
            throw new Refusal(number, "", "this is not text; save the table as CSV");
        }
        return characters.toString();
    }

    /** Unlike {@link BufferedReader#readLine}, this holds no more than the limit of an endless line. */
    private boolean read() throws IOException {
        characters.setLength(0);
        int c = text.read();
        if (c == '\n' && afterCarriageReturn) {
            c = text.read();
        }
        if (c < 0) {
            return false;
        }
        number++;
        for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
            if (characters.length() <= Limits.LINE_LENGTH) {
                characters.append(NumberText.plain((char) c));
            }
        }
        afterCarriageReturn = c == '\r';
        return true;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
