package org.eoc.lang.source;

import java.util.List;

/** An error or a warning at a place in the source, with the other places that explain it. */
public record Diagnostic(Code code, Span span, String message, List<Related> related) {
    /** Another place that bears on a diagnostic, such as the annotation that forbids an effect. */
    public record Related(Span span, String message) {}

    public Diagnostic {
        related = List.copyOf(related);
    }

    public Diagnostic(Code code, Span span, String message) {
        this(code, span, message, List.of());
    }

    public boolean isError() {
        return code.isError();
    }

    @Override
    public String toString() {
        return span + ": " + code.severity() + "[" + code.id() + "]: " + message;
    }
}
