package org.eoc.lang.checker;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;

/** Γ and the domain of Φ. A value can hold a copy of a binder that is in scope, so a name may be bound twice. */
final class Environment {
    private final Map<Variable, Type> types = new HashMap<>();
    private final Multiset<TypeVariable> typeVariables = HashMultiset.create();

    Optional<Type> typeOf(Variable variable) {
        return Optional.ofNullable(types.get(variable));
    }

    boolean binds(Set<TypeVariable> variables) {
        return typeVariables.containsAll(variables);
    }

    <T> T with(Variable variable, Type type, Supplier<T> scope) {
        Type shadowed = types.put(variable, type);
        try {
            return scope.get();
        } finally {
            types.compute(variable, (key, inner) -> shadowed);
        }
    }

    <T> T with(List<Variable> variables, List<Type> given, Supplier<T> scope) {
        if (variables.isEmpty()) {
            return scope.get();
        }
        return with(
                variables.get(0),
                given.get(0),
                () -> with(variables.subList(1, variables.size()), given.subList(1, given.size()), scope));
    }

    <T> T with(List<TypeVariable> variables, Supplier<T> scope) {
        typeVariables.addAll(variables);
        try {
            return scope.get();
        } finally {
            variables.forEach(typeVariables::remove);
        }
    }
}
