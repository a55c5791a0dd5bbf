package org.eoc.lang.core;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A type variable. It carries its bound, which does the work of the paper's type environment. */
public final class TypeVariable implements Type, Name {
    private final String name;
    private final Sort sort;
    private final Supplier<Type> bound;
    private final Set<TypeVariable> itself = Set.of(this);

    /** How the parameter is written. Elaboration holds type arguments to it; to the calculus all are alike. */
    public enum Sort {
        TYPE,
        /** {@code effect E}, which is {@code E <: () -> Unit}. */
        EFFECT,
        /** {@code data T}, whose values compare by structure. */
        COMPARABLE
    }

    /** The bound comes late because it may mention the variable. */
    public TypeVariable(String name, Sort sort, Supplier<Type> bound) {
        this.name = name;
        this.sort = sort;
        this.bound = bound;
    }

    public TypeVariable(String name, Supplier<Type> bound) {
        this(name, Sort.TYPE, bound);
    }

    public Sort sort() {
        return sort;
    }

    public boolean isEffect() {
        return sort == Sort.EFFECT;
    }

    public boolean isComparable() {
        return sort == Sort.COMPARABLE;
    }

    /** {@code E.apply}: the effect that an effect parameter stands for. */
    public Effect asEffect() {
        return Effect.of(new CallEffect(this, ObjectType.APPLY, List.of()));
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
