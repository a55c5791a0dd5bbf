package org.eoc.lang.source;

/** The request is wrong, not the program: an unknown monad, a missing {@code main}, options that do not go together. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
