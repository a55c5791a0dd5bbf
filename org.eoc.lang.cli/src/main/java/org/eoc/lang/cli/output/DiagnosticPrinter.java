package org.eoc.lang.cli.output;

import java.io.PrintWriter;
import java.util.stream.Collectors;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;

/** Prints a diagnostic and each of its related places, with the source line under each and the span marked. */
public final class DiagnosticPrinter {
    /** Of a longer line, only the part around the span is shown. */
    private static final int CONTEXT = 100;

    private DiagnosticPrinter() {}

    public static void print(Diagnostic diagnostic, Places places, PrintWriter out) {
        Span span = diagnostic.span();
        out.println(places.of(span) + ": " + diagnostic.code().severity() + "["
                + diagnostic.code().id() + "]: " + diagnostic.message());
        printSource(span, out);
        for (Diagnostic.Related related : diagnostic.related()) {
            out.println(places.of(related.span()) + ": note: " + related.message());
            printSource(related.span(), out);
        }
    }

    private static void printSource(Span span, PrintWriter out) {
        int lineNumber = span.file().lineOf(span.start());
        String line = span.file().line(lineNumber);
        int start = Math.min(span.start() - span.file().lineStart(lineNumber), line.length());
        int end = Math.min(start + Math.min(span.length(), CONTEXT), line.length());
        String before = start > CONTEXT ? "…" + line.substring(start - CONTEXT, start) : line.substring(0, start);
        String marked = line.substring(start, end);
        String after = line.length() - end > CONTEXT ? line.substring(end, end + CONTEXT) + "…" : line.substring(end);
        if (!line.isBlank()) {
            out.println("  " + (before + marked + after).replaceAll("[\\p{Cc}&&[^\\t]]", "\uFFFD"));
            out.println("  " + under(before, " ") + (marked.isEmpty() ? "^" : under(marked.replace('\t', ' '), "^")));
        }
    }

    /** As much filler as the text is wide in a terminal. */
    private static String under(String text, String filler) {
        return text.codePoints()
                .mapToObj(character -> character == '\t' ? "\t" : filler.repeat(width(character)))
                .collect(Collectors.joining());
    }

    private static int width(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK
                || Character.getType(character) == Character.FORMAT) {
            return 0;
        }
        boolean wide = Character.isIdeographic(character)
                || character >= 0x3040 && character <= 0x30FF
                || character >= 0xAC00 && character <= 0xD7A3
                || character >= 0x1F300 && character <= 0x1FAFF;
        return wide ? 2 : 1;
    }
}
