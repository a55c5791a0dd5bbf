package org.eoc.lang.render;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Keeps a user's names and strings text in each format, whatever they hold. */
public final class Escapes {
    private Escapes() {}

    /** For text mode. pdfLaTeX has no glyph for most of Unicode, so those characters are named by their code. */
    public static String tex(String text) {
        return each(text, character -> {
            boolean isLatinLetter = character >= 0xC0 && character <= 0xFF && Character.isLetter(character);
            if (character < 0x80 && Character.isLetterOrDigit(character) || isLatinLetter) {
                return Character.toString(character);
            }
            if (character == ' ' || character == '…') {
                return character == ' ' ? "\\ " : "\\dots{}";
            }
            return character > ' ' && character < 0x7F
                    ? "\\symbol{" + character + "}{}"
                    : String.format("\\eocchar{%04X}", character);
        });
    }

    /** For a quoted label, in which Graphviz reads both backslashes and HTML entities. */
    public static String dot(String text) {
        return visible(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }

    public static String xml(String text) {
        return visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** One field. A spreadsheet would take a leading {@code =}, {@code +} or {@code @} for a formula. */
    public static String csv(String text) {
        String inert = text.matches("(?s)([=+@\\t\\r]|-(?!\\d+$)).*") ? "'" + text : text;
        return inert.matches("[\\w/.-]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }

    /** At most that many characters, with "…" for the rest. */
    public static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    private static String visible(String text) {
        return each(text, character -> {
            boolean isForbidden = Character.isISOControl(character)
                    || character == 0xFFFE
                    || character == 0xFFFF
                    || Character.getType(character) == Character.SURROGATE;
            return isForbidden ? "\uFFFD" : Character.toString(character);
        });
    }

    private static String each(String text, IntFunction<String> replacement) {
        return text.codePoints().mapToObj(replacement).collect(Collectors.joining());
    }

    /** Source text for math mode, where a line may break only between its words. */
    public static String texWords(String text) {
        return Arrays.stream(text.split(" "))
                .map(word -> "\\texttt{" + tex(word) + "}")
                .collect(Collectors.joining("\\allowbreak\\ "));
    }
}
