package org.eoc.lang.core;

/** A string. */
public record StringValue(String value) implements Value {
    @Override
    public Footprint footprint() {
        return Footprint.closed(value.hashCode());
    }
}
