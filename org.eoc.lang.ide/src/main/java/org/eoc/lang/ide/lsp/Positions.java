package org.eoc.lang.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/** Between offsets and the protocol's positions, which count UTF-16 units from 0. */
final class Positions {
    private Positions() {}

    /** A position past the end of its line, or of the file, means that end. */
    static int offset(SourceFile source, Position position) {
        if (Errors.required(position, "position").getLine() >= source.lineCount()) {
            return source.text().length();
        }
        int line = Math.max(0, position.getLine()) + 1;
        return source.lineStart(line)
                + Math.max(
                        0, Math.min(position.getCharacter(), source.line(line).length()));
    }

    static Span span(SourceFile source, Range range) {
        int start = offset(source, Errors.required(range, "range").getStart());
        return source.span(start, Math.max(start, offset(source, range.getEnd())));
    }

    static Position position(SourceFile source, int offset) {
        int line = source.lineOf(offset);
        return new Position(line - 1, offset - source.lineStart(line));
    }

    static Range range(Span span) {
        return new Range(position(span.file(), span.start()), position(span.file(), span.end()));
    }

    static List<TextEdit> edits(SourceFile source, List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(source.span(edit.start(), edit.end())), edit.text()))
                .toList();
    }
}
