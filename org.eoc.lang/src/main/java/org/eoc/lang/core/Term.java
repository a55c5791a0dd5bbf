package org.eoc.lang.core;

/** A term of the paper's fine-grain syntax: a value or a computation. Terms are immutable. */
public sealed interface Term permits Value, Computation {
    Footprint footprint();
}
