package org.eoc.lang.core;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Strings as the source writes them. */
public final class StringLiterals {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([nrt\"\\\\])|u(\\p{XDigit}{4})|.?)", Pattern.DOTALL);

    private StringLiterals() {}

    /**
     * Escapes only the quote, the backslash and control characters, and half a surrogate pair, which no stream can
     * carry.
     */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints()
                .forEach(c -> quoted.append(
                        switch (c) {
                            case '"' -> "\\\"";
                            case '\\' -> "\\\\";
                            case '\n' -> "\\n";
                            case '\t' -> "\\t";
                            default ->
                                Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE
                                        ? String.format("\\u%04x", c)
                                        : Character.toString(c);
                        }));
        return quoted.append('"').toString();
    }

    /** The text of a literal. An unknown escape stays as it is written. */
    public static String unquote(String literal) {
        return ESCAPE.matcher(literal.substring(1, literal.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(meaning(escape)));
    }

    private static String meaning(MatchResult escape) {
        if (escape.group(2) != null) {
            return Character.toString(Integer.parseInt(escape.group(2), 16));
        }
        return escape.group(1) == null ? escape.group() : escape.group().translateEscapes();
    }

    public static Optional<MatchResult> firstUnknownEscape(String literal) {
        return ESCAPE.matcher(literal)
                .results()
                .filter(escape -> escape.group(1) == null && escape.group(2) == null)
                .findFirst();
    }
}
