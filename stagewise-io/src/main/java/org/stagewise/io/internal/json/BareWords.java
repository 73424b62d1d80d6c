package org.stagewise.io.internal.json;

import java.io.IOException;
import java.io.Reader;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.NumberText;

/**
 * Quotes the bare words of JSON that was typed or printed, such as {@code inf}, {@code -Inf} and unquoted keys, so that
 * the parser takes them for strings. Outside strings it also makes typographic quotes, spaces and minus signs plain.
 */
final class BareWords extends Reader {
    private enum State {
        BETWEEN,
        STRING,
        ESCAPE,
        SLASH,
        LINE_COMMENT,
        BLOCK_COMMENT,
        BLOCK_COMMENT_STAR
    }

    private final Reader source;
    private final char[] buffer = new char[8192];
    private final StringBuilder word = new StringBuilder();
    private final StringBuilder output = new StringBuilder();
    private int delivered;
    private State state = State.BETWEEN;
    private char openingQuote;

    BareWords(Reader source) {
        this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (delivered == output.length()) {
            if (!translateMore()) {
                return -1;
            }
        }
        int count = Math.min(length, output.length() - delivered);
        output.getChars(delivered, delivered + count, into, offset);
        delivered += count;
        return count;
    }

    private boolean translateMore() throws IOException {
        output.setLength(0);
        delivered = 0;
        int count = source.read(buffer);
        for (int i = 0; i < count; i++) {
            state = next(buffer[i]);
        }
        if (count < 0 || word.length() > Limits.TOKEN_LENGTH) {
            endWord(); // The parser refuses one that is too long.
        }
        return count >= 0 || !output.isEmpty();
    }

    private State next(char c) {
        return switch (state) {
            case BETWEEN -> between(NumberText.plain(c));
            case STRING -> inString(c);
            case ESCAPE -> emit(c, State.STRING);
            case SLASH -> emit(c, c == '*' ? State.BLOCK_COMMENT : State.LINE_COMMENT);
            case LINE_COMMENT -> emit(c, c == '\n' || c == '\r' ? State.BETWEEN : state);
            case BLOCK_COMMENT, BLOCK_COMMENT_STAR -> emit(c, inBlockComment(c));
        };
    }

    private State between(char c) {
        if (Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '+' || c == '_') {
            word.append(c);
            return State.BETWEEN;
        }
        endWord();
        if (c == '"' || c == '\'' || isTypographicQuote(c)) {
            openingQuote = c;
            return emit(isTypographicQuote(c) ? '"' : c, State.STRING);
        }
        return emit(
                c,
                switch (c) {
                    case '/' -> State.SLASH;
                    case '#' -> State.LINE_COMMENT;
                    default -> State.BETWEEN;
                });
    }

    private State inString(char c) {
        if (isTypographicQuote(openingQuote) && (isTypographicQuote(c) || c == '"')) {
            return emit('"', State.BETWEEN);
        }
        if (c == openingQuote) {
            return emit(c, State.BETWEEN);
        }
        return emit(c, c == '\\' ? State.ESCAPE : State.STRING);
    }

    private State inBlockComment(char c) {
        if (c == '/' && state == State.BLOCK_COMMENT_STAR) {
            return State.BETWEEN;
        }
        return c == '*' ? State.BLOCK_COMMENT_STAR : State.BLOCK_COMMENT;
    }

    private void endWord() {
        if (word.isEmpty()) {
            return;
        }
        boolean signed = word.length() > 1 && (word.charAt(0) == '-' || word.charAt(0) == '+');
        if (!Character.isLetter(word.charAt(signed ? 1 : 0))) {
            output.append(word);
        } else if ("null".contentEquals(word) || "None".contentEquals(word)) {
            output.append("null");
        } else {
            output.append('"').append(word).append('"');
        }
        word.setLength(0);
    }

    private State emit(char c, State following) {
        output.append(c);
        return following;
    }

    private static boolean isTypographicQuote(char c) {
        return c == '\u201C' || c == '\u201D' || c == '\u201E';
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
