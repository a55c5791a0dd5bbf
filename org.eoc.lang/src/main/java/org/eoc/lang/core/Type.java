package org.eoc.lang.core;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A type of the core: a type variable or an object type. Types are immutable. */
public sealed interface Type permits TypeVariable, ObjectType, InvalidType {
    Set<TypeVariable> freeVariables();

    /** How deeply the type nests. */
    int height();

    /** How many parts it has when written out, at most {@link Integer#MAX_VALUE}. In memory, parts are shared. */
    default int size() {
        return 1;
    }

    Type substitute(TypeSubstitution substitution);

    /** This type, or for a type variable the first of its bounds that is no variable. */
    default Type promoted() {
        return this;
    }

    /** The nominal types that this type, or its bound, names as parents. */
    default List<NominalType> parents() {
        return promoted() instanceof ObjectType object ? object.parents() : List.of();
    }

    default boolean mentions(Collection<TypeVariable> variables) {
        return !variables.isEmpty() && !freeVariables().isEmpty() && !Collections.disjoint(freeVariables(), variables);
    }
}
