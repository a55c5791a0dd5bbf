package org.eoc.lang.core;

import java.util.Set;
import java.util.function.Supplier;

/** A type variable. It carries its bound, which does the work of the paper's type environment. */
public final class TypeVariable implements Type, Name {
    private final String name;
    private final Supplier<Type> bound;
    private final Set<TypeVariable> itself = Set.of(this);

    /** The bound comes late because it may mention the variable. */
    public TypeVariable(String name, Supplier<Type> bound) {
        this.name = name;
        this.bound = bound;
    }

    @Override
    public String name() {
        return name;
    }

    public Type bound() {
        return bound.get();
    }

    @Override
    public Type promoted() {
        return bound().promoted();
    }

    @Override
    public Set<TypeVariable> freeVariables() {
        return itself;
    }

    @Override
    public int height() {
        return 0;
    }

    @Override
    public Type substitute(TypeSubstitution substitution) {
        return substitution.imageOf(this);
    }

    @Override
    public String toString() {
        return name;
    }
}
