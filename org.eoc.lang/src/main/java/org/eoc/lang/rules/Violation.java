package org.eoc.lang.rules;

import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;

/** A reason why a type or an effect is not well formed. */
public sealed interface Violation {
    /** Two parents have the method, and it is magic or its types differ. */
    record Conflict(
            String method,
            NominalType firstParent,
            MethodSignature first,
            NominalType secondParent,
            MethodSignature second)
            implements Violation {}

    /** The method does not refine the inherited one. */
    record BadOverride(String method, MethodSignature inherited, MethodSignature own, OverrideFault fault)
            implements Violation {}

    /** The part of an overriding method that is at fault. */
    enum OverrideFault {
        KIND,
        PARAMETERS,
        RESULT,
        EFFECT
    }

    /** The type argument at the index is not below its bound. */
    record OutOfBound(int index, TypeVariable parameter, Type argument, Type bound) implements Violation {}

    /** A call-effect names a method that its receiver lacks. */
    record NoSuchMethod(Type receiver, String method) implements Violation {}

    /** There are not as many type arguments as type parameters. */
    record TypeArity(String owner, int expected, int given) implements Violation {}
}
