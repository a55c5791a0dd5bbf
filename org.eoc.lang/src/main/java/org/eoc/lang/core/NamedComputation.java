package org.eoc.lang.core;

import org.eoc.lang.source.Span;

/** A use of a {@code val} that abbreviates a pure computation. It has the declared type, and unfolds without a step. */
public record NamedComputation(Span declaration, Type type, Computation body, Span span) implements Computation {
    @Override
    public Footprint footprint() {
        return Footprint.closed(declaration.start());
    }

    @Override
    public Computation substitute(Substitution substitution) {
        return this;
    }

    @Override
    public Computation unfolded() {
        return body.unfolded();
    }
}
