package org.eoc.lang.syntax;

import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.SourceFile;

/** A fault found while parsing, before there is a {@code SourceFile} to point into. */
record SyntaxError(Code code, int start, int end, String message) {
    SyntaxError(int start, int end, String message) {
        this(Code.SYNTAX, start, end, message);
    }

    Diagnostic in(SourceFile source) {
        return new Diagnostic(
                code, source.span(start, Math.min(end, source.text().length())), message);
    }
}
