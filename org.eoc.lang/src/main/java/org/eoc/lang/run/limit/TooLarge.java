package org.eoc.lang.run.limit;

/** Gives up the search for the exact limit. */
final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge() {
        super(null, null, false, false);
    }
}
