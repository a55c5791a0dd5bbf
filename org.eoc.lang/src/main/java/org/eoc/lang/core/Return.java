package org.eoc.lang.core;

import org.eoc.lang.source.Span;

/** {@code return v}. */
public record Return(Value value, Span span) implements Computation {
    @Override
    public Footprint footprint() {
        return value.footprint();
    }

    @Override
    public Computation substitute(Substitution substitution) {
        Value substituted = value.substitute(substitution);
        return substituted == value ? this : new Return(substituted, span);
    }
}
