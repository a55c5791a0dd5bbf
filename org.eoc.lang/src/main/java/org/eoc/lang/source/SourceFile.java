package org.eoc.lang.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One version of a file's text. Offsets count UTF-16 units; lines and columns start at 1. */
public final class SourceFile {
    public static final String PRELUDE = "<prelude>";

    /** Starts the name of each further file of the prelude, as in {@code <library lists>}. */
    public static final String LIBRARY = "<library ";

    /** Holds the expression of {@code -e}, after a first line that makes it a {@code main} and is not counted. */
    public static final String EXPRESSION = "<expression>";

    private final String name;
    private final String text;
    private final int[] lineStarts;

    /** The name is an absolute path, or a label such as {@code <prelude>} for text that is in no file. */
    public SourceFile(String name, String text) {
        this.name = name;
        this.text = text;
        this.lineStarts =
                IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
    }

    private boolean startsLine(int offset) {
        if (offset == 0 || text.charAt(offset - 1) == '\n') {
            return true;
        }
        return text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset);
    }

    public String name() {
        return name;
    }

    /** Whether it is one of the prelude's files. */
    public boolean isPrelude() {
        return name.equals(PRELUDE) || name.startsWith(LIBRARY);
    }

    public String text() {
        return text;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column as people count it, in code points. */
    public int columnOf(int offset) {
        return text.codePointCount(lineStart(lineOf(offset)), offset) + 1;
    }

    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** The line without its line end. */
    public String line(int line) {
        int start = lineStart(line);
        int end = line < lineStarts.length ? lineStarts[line] : text.length();
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(start, end);
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    @Override
    public String toString() {
        return name;
    }
}
