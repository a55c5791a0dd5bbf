package org.eoc.lang.core;

import org.eoc.lang.source.Span;

/** A term that may take steps and raise effects: the paper's "expression". */
public sealed interface Computation extends Term permits Call, Return, Do, Try, LiteralDivision, NamedComputation {
    Span span();

    Computation substitute(Substitution substitution);

    /** The computation that this one abbreviates, or itself. */
    default Computation unfolded() {
        return this;
    }
}
