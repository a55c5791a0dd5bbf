package org.eoc.lang.source;

import java.util.Comparator;

/** A stretch of source text, from {@code start} up to but not including {@code end}. */
public record Span(SourceFile file, int start, int end) {
    public static final Comparator<Span> IN_SOURCE_ORDER =
            Comparator.comparing((Span span) -> span.file().name()).thenComparingInt(Span::start);

    public int length() {
        return end - start;
    }

    /** The place of a step that sugar adds here. It has no text, so the debugger neither marks it nor stops at it. */
    public Span unwritten() {
        return new Span(file, start, start);
    }

    public boolean isWritten() {
        return end > start;
    }

    /** The line as messages number it. */
    public int line() {
        return file.name().equals(SourceFile.EXPRESSION) ? Math.max(1, file.lineOf(start) - 1) : file.lineOf(start);
    }

    public int column() {
        return file.columnOf(start);
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** Whether a caret at the offset touches this span. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean encloses(Span other) {
        return file == other.file && start <= other.start && other.end <= end;
    }

    public Span through(Span last) {
        return new Span(file, start, Math.max(end, last.end));
    }

    @Override
    public String toString() {
        return file.name() + ":" + line() + ":" + column();
    }
}
