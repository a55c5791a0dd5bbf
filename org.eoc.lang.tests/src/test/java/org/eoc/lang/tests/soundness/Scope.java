package org.eoc.lang.tests.soundness;

import java.util.List;
import java.util.stream.Stream;

/** What an expression may use: Int variables, and Int expressions that its surroundings offer. */
record Scope(List<String> atoms, int depth) {
    Scope with(String... more) {
        return new Scope(Stream.concat(atoms.stream(), Stream.of(more)).toList(), depth);
    }

    Scope deeper() {
        return new Scope(atoms, depth - 1);
    }

    /** For the body of a top-level declaration, which sees no variables. */
    Scope closed() {
        return new Scope(List.of(), depth);
    }
}
