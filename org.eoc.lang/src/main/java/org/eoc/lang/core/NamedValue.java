package org.eoc.lang.core;

/** A use of a {@code val} that abbreviates a value. It has the declared type, and unfolds without a step. */
public record NamedValue(String name, Type type, Value value) implements Value {
    @Override
    public Footprint footprint() {
        return Footprint.closed(value.footprint().hash());
    }

    @Override
    public Value unfolded() {
        return value.unfolded();
    }
}
