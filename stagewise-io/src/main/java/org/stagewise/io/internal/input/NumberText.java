package org.stagewise.io.internal.input;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The spellings of a number with a decimal point, for JSON strings and CSV cells. */
public final class NumberText {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?");

    private NumberText() {}

    /** The number, which may be infinite or NaN; nothing if the text is not one. */
    public static OptionalDouble parse(String text) {
        String plain = plain(text).strip().toLowerCase(Locale.ROOT).replace('d', 'e'); // Fortran writes 1.5D+00
        if (DECIMAL.matcher(plain).matches()) {
            return OptionalDouble.of(Double.parseDouble(plain));
        }
        return switch (plain) {
            case "inf", "+inf", "infinity", "+infinity", "\u221E", "+\u221E" ->
                OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity", "-\u221E" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            case "nan", "+nan", "-nan" -> OptionalDouble.of(Double.NaN);
            default -> OptionalDouble.empty();
        };
    }

    /** Text with {@link #plain(char)} applied to each character. */
    public static String plain(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = plain(characters[i]);
        }
        return new String(characters);
    }

    /** The ASCII form of the minus signs, spaces and end-of-file marks that editors put in. */
    public static char plain(char character) {
        return switch (character) {
            case '\u2212', '\u2013' -> '-';
            case '\u00A0', '\u2009', '\u202F', '\u200B', '\u3000', '\uFEFF', '\u001A' -> ' ';
            default -> character;
        };
    }
}
