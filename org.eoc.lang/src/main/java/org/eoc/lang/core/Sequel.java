package org.eoc.lang.core;

/** {@code ⟨x, e⟩}: what follows a computation, in a {@code do} or as a handler's final expression. */
public record Sequel(Variable variable, Type type, Computation body, Footprint footprint) {
    public Sequel(Variable variable, Type type, Computation body) {
        this(variable, type, body, body.footprint().without(variable).andVariables(type.freeVariables()));
    }

    public Computation bodyFor(Value value) {
        return body.substitute(Substitution.of(TypeSubstitution.EMPTY).with(variable, value));
    }

    Sequel substitute(Substitution substitution) {
        if (!substitution.touches(footprint)) {
            return this;
        }
        return new Sequel(variable, type.substitute(substitution.types()), body.substitute(substitution.without(variable)));
    }
}
