package org.eoc.lang.rules;

import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;

/** A run must know whether two types are equal, and their effects keep growing (repair 5). */
public final class UndecidedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String question;
    private final transient Span place;

    /** The question goes on from "cannot tell whether". */
    public UndecidedException(String question, Span place) {
        super(null, null, false, false);
        this.question = question;
        this.place = place;
    }

    public Diagnostic asDiagnostic() {
        return new Diagnostic(
                Code.LIMIT_EXCEEDED,
                place,
                "cannot tell whether " + question + ": an effect in these types keeps growing as it is simplified");
    }

    @Override
    public String getMessage() {
        return asDiagnostic().toString();
    }
}
