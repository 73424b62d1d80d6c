package org.stagewise.io.internal.json;

import java.util.regex.Pattern;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.spelling.FileSpelling;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.exc.StreamConstraintsException;

/** Puts the parser's errors in the terms of the person who wrote the file. */
final class SyntaxErrors {
    private static final Pattern DIGIT_FOR_A_KEY = Pattern.compile("Unexpected character \\('\\d'.*property name");

    /** The parser's advice on its own settings, and its own way of naming a place. */
    private static final Pattern PARSER_DETAIL = Pattern.compile(
            "(?s)(\\s*\\((for \\w+ starting|start marker|consider|not recognized)|[:,;] enable|: hexadecimal).*");

    private SyntaxErrors() {}

    static Refusal explain(JsonParser parser, JacksonException failure) {
        int line = parser.currentLocation().getLineNr();
        if (failure instanceof StreamConstraintsException) {
            return new Refusal(
                    line,
                    "",
                    parser.streamReadContext().getNestingDepth() > Limits.NESTING
                            ? "the nesting is too deep: the limit is " + Limits.NESTING + " levels"
                            : "a key, string or number is too long: the limit is " + Limits.TOKEN_LENGTH
                                    + " characters");
        }
        return new Refusal(line, place(parser.streamReadContext()).path(), reason(failure.getOriginalMessage()));
    }

    private static String reason(String message) {
        if (message.contains("end-of-input")) {
            return "the file ends too early: it is cut short, or a closing bracket or quote is missing";
        }
        if (DIGIT_FOR_A_KEY.matcher(message).find() || message.contains("Leading zeroes")) {
            return "a number has a decimal comma or a leading zero; JSON needs a decimal point, as in 0.5";
        }
        return "not valid JSON: "
                + FileSpelling.printable(PARSER_DETAIL.matcher(message).replaceFirst(""));
    }

    private static Place place(TokenStreamContext context) {
        if (context.inRoot()) {
            return Place.root(0);
        }
        Place parent = place(context.getParent());
        if (context.inArray()) {
            return parent.child(context.getCurrentIndex(), 0);
        }
        return context.currentName() == null ? parent : parent.child(context.currentName(), 0);
    }
}
