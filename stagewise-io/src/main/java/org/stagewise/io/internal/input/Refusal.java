package org.stagewise.io.internal.input;

import org.stagewise.io.internal.spelling.FileSpelling;

/** Why a file cannot be read, and where. The public API adds the file's name and makes it a checked exception. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 40;

    private final long line;
    private final String key;
    private final String reason;

    /** A line of 0 and an empty key stand for none. */
    public Refusal(long line, String key, String reason) {
        super(reason);
        this.line = line;
        this.key = key;
        this.reason = reason;
    }

    public Refusal(String key, String reason) {
        this(0, key, reason);
    }

    public Refusal(String reason) {
        this("", reason);
    }

    /** What follows the file's name in the message. */
    public String placeAndReason() {
        return (line > 0 ? ", line " + line : "") + (key.isEmpty() ? "" : ", " + key) + ": " + reason;
    }

    /** The message for a text that a program wrote, whose lines nobody sees. */
    public String keyAndReason() {
        return key.isEmpty() ? reason : key + ": " + reason;
    }

    /** Text from a file, made short and safe to print. */
    public static String excerpt(String text) {
        return FileSpelling.printable(text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text);
    }
}
