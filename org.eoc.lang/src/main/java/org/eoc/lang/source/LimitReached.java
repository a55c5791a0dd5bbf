package org.eoc.lang.source;

/** Work on a program that has no errors cannot go on within a documented limit. */
public final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public LimitReached(Span place, String message) {
        super(null, null, false, false);
        this.diagnostic = new Diagnostic(Code.LIMIT_EXCEEDED, place, message);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public String getMessage() {
        return diagnostic.toString();
    }
}
