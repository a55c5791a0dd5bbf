package org.eoc.lang.checker;

/** No rule applies to a core term. After elaboration has accepted a program, this is a fault of ours. */
public final class IllTypedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IllTypedException(String rule, String reason) {
        super("(" + rule + ") does not apply: " + reason);
    }
}
