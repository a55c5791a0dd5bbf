package org.eoc.lang.source;

/** An error or a warning at a place in the source. */
public record Diagnostic(Code code, Span span, String message) {
    public boolean isError() {
        return code.isError();
    }

    @Override
    public String toString() {
        return span + ": " + code.severity() + "[" + code.id() + "]: " + message;
    }
}
