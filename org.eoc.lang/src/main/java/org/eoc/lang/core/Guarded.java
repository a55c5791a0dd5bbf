package org.eoc.lang.core;

import java.util.Set;

/**
 * Two effects that the body of a {@code try} is below, which (t-try) may take for its own.
 *
 * @param effect what passes, unless a clause is sure to catch it
 * @param reach what the clauses may meet: the same with its type variables at their bounds
 */
public record Guarded(Effect effect, Effect reach) {
    public Set<TypeVariable> freeVariables() {
        return new Extent().add(effect).add(reach).variables();
    }

    Guarded substitute(TypeSubstitution substitution) {
        return new Guarded(effect.substitute(substitution), reach.substitute(substitution));
    }
}
