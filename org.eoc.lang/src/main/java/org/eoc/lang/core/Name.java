package org.eoc.lang.core;

/** Something that a binder introduces. Names are compared by identity, so no substitution captures. */
public sealed interface Name permits TypeVariable, Variable {
    String name();
}
