package org.eoc.lang.core;

import org.eoc.lang.source.Span;

/** A use of a {@code val} that abbreviates a value. It has the declared type, and unfolds without a step. */
public record NamedValue(Span declaration, Type type, Value value) implements Value {
    @Override
    public Footprint footprint() {
        return Footprint.closed(value.footprint().hash());
    }

    @Override
    public Value unfolded() {
        return value.unfolded();
    }
}
