package org.eoc.lang.core;

import java.math.BigInteger;
import org.eoc.lang.source.Span;

/** {@code v / 2} or {@code v % 2}: the divisor is above 0, so it is pure. */
public record LiteralDivision(Value dividend, boolean isRemainder, BigInteger divisor, Span span)
        implements Computation {
    @Override
    public Footprint footprint() {
        return Footprint.closed(divisor.hashCode()).and(dividend.footprint());
    }

    @Override
    public Computation substitute(Substitution substitution) {
        return new LiteralDivision(dividend.substitute(substitution), isRemainder, divisor, span);
    }
}
