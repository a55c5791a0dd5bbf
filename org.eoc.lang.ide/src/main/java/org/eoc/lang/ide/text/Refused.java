package org.eoc.lang.ide.text;

/** Says why a refactoring is not possible. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refused(String reason) {
        super(reason, null, false, false);
    }
}
