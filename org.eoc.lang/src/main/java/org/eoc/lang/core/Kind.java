package org.eoc.lang.core;

import java.util.Locale;

/** The kind of a method: abstract, defined or magic. */
public enum Kind {
    ABS,
    DEF,
    MGC;

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
