package org.eoc.lang.core;

import org.eoc.lang.source.Span;

/** {@code try body with handler}. */
public record Try(Computation body, Handler handler, Span span, Footprint footprint) implements Computation {
    public Try(Computation body, Handler handler, Span span) {
        this(body, handler, span, Footprint.closed(4).and(body.footprint()).and(handler.footprint()));
    }

    @Override
    public Computation substitute(Substitution substitution) {
        return substitution.touches(footprint)
                ? new Try(body.substitute(substitution), handler.substitute(substitution), span)
                : this;
    }
}
