package org.eoc.lang.core;

/** A term with no effect and nothing left to compute. */
public sealed interface Value extends Term permits Variable, ObjectValue, IntValue, StringValue, RefValue, NamedValue {
    default Value substitute(Substitution substitution) {
        return this;
    }

    /** The value that this one abbreviates, or itself. */
    default Value unfolded() {
        return this;
    }
}
