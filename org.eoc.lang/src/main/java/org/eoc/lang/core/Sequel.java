package org.eoc.lang.core;

/**
 * {@code ⟨x, e⟩}: what follows a computation, in a {@code do} or as a handler's final expression.
 *
 * @param pending how many of the program's own sequels (try-do) has folded into this one; for the debugger alone
 */
public record Sequel(Variable variable, Type type, Computation body, int pending, Footprint footprint) {
    public Sequel(Variable variable, Type type, Computation body) {
        this(variable, type, body, 1);
    }

    public Sequel(Variable variable, Type type, Computation body, int pending) {
        this(variable, type, body, pending, body.footprint().without(variable).andVariables(type.freeVariables()));
    }

    public Computation bodyFor(Value value) {
        return body.substitute(Substitution.of(TypeSubstitution.EMPTY).with(variable, value));
    }

    Sequel substitute(Substitution substitution) {
        if (!substitution.touches(footprint)) {
            return this;
        }
        return new Sequel(
                variable,
                type.substitute(substitution.types()),
                body.substitute(substitution.without(variable)),
                pending);
    }
}
