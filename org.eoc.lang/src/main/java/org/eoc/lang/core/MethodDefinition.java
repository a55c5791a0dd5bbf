package org.eoc.lang.core;

import java.util.List;

/** {@code def self.name[X…](parameters): T ! E = body}. */
public record MethodDefinition(
        String name, MethodType type, Variable self, List<Variable> parameters, Computation body) {
    Footprint footprint() {
        return body.footprint()
                .without(self)
                .without(parameters)
                .without(type.typeParameters())
                .andVariables(type.freeVariables());
    }

    /** The body of one call. The substitution is that for the type parameters of the declaring type. */
    public Computation bodyFor(TypeSubstitution owner, Call call) {
        TypeSubstitution types = owner.with(type.typeParameters(), call.typeArguments());
        return body.substitute(
                Substitution.of(types).with(self, call.receiver()).with(parameters, call.arguments()));
    }

    public MethodDefinition withBody(Computation other) {
        return new MethodDefinition(name, type, self, parameters, other);
    }

    MethodDefinition substitute(Substitution substitution) {
        Substitution inner = substitution.without(self).without(parameters);
        List<TypeVariable> binders = type.typeParameters();
        if (binders.isEmpty()) {
            return new MethodDefinition(name, type.substitute(inner.types()), self, parameters, body.substitute(inner));
        }
        inner = inner.under(binders);
        MethodType renamed = type.rebuilt(inner.types().renamed(binders), inner.types());
        return new MethodDefinition(name, renamed, self, parameters, body.substitute(inner));
    }
}
