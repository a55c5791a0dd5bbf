package org.eoc.lang.core;

/** A cell of the state monad. It exists only in a run. */
public record RefValue(int address, Type content) implements Value {
    @Override
    public Footprint footprint() {
        return Footprint.ofCell(address);
    }
}
