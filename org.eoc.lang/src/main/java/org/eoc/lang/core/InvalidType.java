package org.eoc.lang.core;

import java.util.Set;

/** Stands for a type that had an error. It is below and above every type, so that one mistake gives one error. */
public enum InvalidType implements Type {
    INSTANCE;

    @Override
    public Set<TypeVariable> freeVariables() {
        return Set.of();
    }

    @Override
    public int height() {
        return 0;
    }

    @Override
    public Type substitute(TypeSubstitution substitution) {
        return this;
    }

    @Override
    public String toString() {
        return "?";
    }
}
