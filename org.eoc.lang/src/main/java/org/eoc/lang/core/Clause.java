package org.eoc.lang.core;

import java.util.List;
import java.util.Locale;
import org.eoc.lang.source.Span;

/**
 * {@code continue self: N.m[X…](parameters) => body}, or the same with {@code stop}.
 *
 * @param effect what the body was found to raise before the run; no step depends on it
 */
public record Clause(
        Mode mode,
        NominalType receiver,
        String method,
        List<TypeVariable> typeParameters,
        Variable self,
        List<Variable> parameters,
        Computation body,
        Effect effect,
        Span span) {
    /** Whether the clause's value answers the call, or is the value of the whole {@code try}. */
    public enum Mode {
        CONTINUE,
        STOP;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Footprint footprint() {
        return body.footprint()
                .andRecorded(effect.freeVariables())
                .without(self)
                .without(parameters)
                .without(typeParameters)
                .andVariables(receiver.freeVariables());
    }

    /** The body for one call that the clause catches. */
    public Computation bodyFor(Call call) {
        TypeSubstitution types = TypeSubstitution.of(typeParameters, call.typeArguments());
        return body.substitute(
                Substitution.of(types).with(self, call.receiver()).with(parameters, call.arguments()));
    }

    public Clause withBody(Computation other) {
        return new Clause(mode, receiver, method, typeParameters, self, parameters, other, effect, span);
    }

    Clause substitute(Substitution substitution) {
        Substitution inner = substitution.without(self).without(parameters).under(typeParameters);
        return new Clause(
                mode,
                receiver.substitute(substitution.types()),
                method,
                inner.types().renamed(typeParameters),
                self,
                parameters,
                body.substitute(inner),
                effect.substitute(inner.types()),
                span);
    }
}
