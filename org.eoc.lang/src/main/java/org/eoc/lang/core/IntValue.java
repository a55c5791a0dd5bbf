package org.eoc.lang.core;

import java.math.BigInteger;

/** An unbounded integer. */
public record IntValue(BigInteger value) implements Value {
    public static IntValue of(long value) {
        return new IntValue(BigInteger.valueOf(value));
    }

    @Override
    public Footprint footprint() {
        return Footprint.closed(value.hashCode());
    }
}
