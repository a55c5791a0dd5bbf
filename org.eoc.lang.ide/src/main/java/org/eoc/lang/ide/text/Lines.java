package org.eoc.lang.ide.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Questions about the lines of a text. */
public final class Lines {
    /** One level of indentation. */
    public static final String INDENT = "  ";

    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private Lines() {}

    /** The text's first line end, which new lines follow. */
    public static String delimiterOf(String text) {
        Matcher first = LINE_END.matcher(text);
        return first.find() ? first.group() : "\n";
    }

    public static int breaksIn(String text) {
        return (int) LINE_END.matcher(text).results().count();
    }

    public static int startOf(String text, int offset) {
        int start = offset;
        while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
            start--;
        }
        return start;
    }

    /** Before the line end. */
    public static int endOf(String text, int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** After the line end. */
    public static int nextOf(String text, int offset) {
        int end = endOf(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    public static String indentAt(String text, int offset) {
        int start = startOf(text, offset);
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }
}
