package org.eoc.lang.core;

import org.eoc.lang.source.Span;

/** {@code do x = first; e}. */
public record Do(Computation first, Sequel sequel, Span span, Footprint footprint) implements Computation {
    public Do(Computation first, Sequel sequel, Span span) {
        this(first, sequel, span, Footprint.closed(3).and(first.footprint()).and(sequel.footprint()));
    }

    @Override
    public Computation substitute(Substitution substitution) {
        return substitution.touches(footprint)
                ? new Do(first.substitute(substitution), sequel.substitute(substitution), span)
                : this;
    }
}
