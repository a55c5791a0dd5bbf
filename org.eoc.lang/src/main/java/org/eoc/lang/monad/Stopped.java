package org.eoc.lang.monad;

/** Unwinds an engine that has been told to stop. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stopped() {
        super(null, null, false, false);
    }
}
