package org.eoc.api;

/** The program has errors, or cannot be run as asked. The message says why. */
public final class EocException extends Exception {
    private static final long serialVersionUID = 1L;

    EocException(String message) {
        super(message);
    }
}
