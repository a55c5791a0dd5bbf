package org.eoc.lang.checker;

import org.eoc.lang.source.Span;

/** No rule applies to a core term. After elaboration has accepted a program, this is a fault of ours. */
public final class IllTypedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private transient Span place;

    IllTypedException(TypingRule rule, String reason) {
        super("(" + rule + ") does not apply: " + reason);
    }

    /** The first place given is the innermost, and stays. */
    IllTypedException at(Span span) {
        place = place == null ? span : place;
        return this;
    }

    Span place() {
        return place;
    }
}
