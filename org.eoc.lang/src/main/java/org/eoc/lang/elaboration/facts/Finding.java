package org.eoc.lang.elaboration.facts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.rules.CyclicEffectException;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;

/**
 * What elaboration leaves on an element for the validators: a premise that it did not need, and so has not checked, or
 * one that failed. Where one failed it went on with the invalid type, which fits everywhere, so nothing else fails.
 */
public sealed interface Finding {
    /** The failures that the element itself explains. */
    enum Gap implements Finding {
        /** A name that links to nothing. */
        UNRESOLVED,
        /** The name of a value, where a type must stand. */
        NOT_A_TYPE,
        /** The name of a value, with type arguments. */
        APPLIED_VALUE,
        /** A parameter with no type, and nowhere to take one from. */
        NO_PARAMETER_TYPE,
        /** Likewise a method's result. */
        NO_RESULT_TYPE,
        /** A type parameter whose chain of bounds leads back to it. */
        OWN_BOUND,
        /** A magic method outside a {@code type}. */
        MISPLACED_MAGIC,
        /** A call such as {@code Some(1)}. */
        CONSTRUCTOR,
        /** A {@code continue} clause that answers with a type of its own, where the caller chooses the type. */
        FIXED_ANSWER
    }

    /** To check, on the name of a type: (WF-ntype). */
    record Applied(List<TypeVariable> parameters, List<Type> arguments) implements Finding {}

    /** To check, on an atom of an annotation: (WF-call), and that the call-effect simplifies. */
    record WrittenCall(CallEffect call) implements Finding {}

    /** To check, on a type, an object type or an object: (WF-otype), and for an object that nothing is abstract. */
    record Members(List<NominalType> parents, Map<String, MethodSignature> methods) implements Finding {}

    /**
     * To check, on what has a body: that it raises no more than is declared, as in (t-meth).
     *
     * @param annotation where the effect is written, here or on an overridden method
     */
    record Body(Raised raised, Effect declared, Optional<Span> annotation) implements Finding {}

    /** To check, on a clause's type parameter: that its written bound is the variable's, which is the method's. */
    record ClauseBound(Type written, TypeVariable variable) implements Finding {}

    /** Declarations that need each other. It is on the first in the source, and the names start there. */
    record Cycle(Code code, List<String> names) implements Finding {}

    /** A parent that is a type variable, or structural, or primitive. */
    record BadParent(Type type) implements Finding {}

    /** {@code ! N}, where {@code N} is not one nominal type with a magic method. */
    record NoMagic(Type receiver) implements Finding {}

    /** {@code ! T.m} with no type arguments, where no one instance covers all the others. */
    record NoWidestInstance(Type receiver, String method) implements Finding {}

    /** A simplification that never ends. */
    record Endless(Place place, CyclicEffectException cause) implements Finding {}

    /** An expression whose type is not below the required one. */
    record Mismatch(Type actual, Type required) implements Finding {}

    /** A call of a method that the receiver lacks, or with the wrong number of arguments. */
    record BadCall(CallSite site, Type receiver) implements Finding {}

    /** A type argument of a call or an object, outside its bound. */
    record OutOfBound(Place place, Violation.OutOfBound violation) implements Finding {}

    /** The same, on the argument that the type argument was inferred from. */
    record ArgumentOutOfBound(Violation.OutOfBound violation) implements Finding {}

    /** One of the type parameters of the owner, which nothing constrains but a bound that mentions it. */
    record Undetermined(Place place, TypeVariable variable, String owner, List<TypeVariable> parameters)
            implements Finding {}

    /** A call, inside an object, of one of its own methods whose result is to be inferred from its body. */
    record ResultNeeded(CallSite site) implements Finding {}

    /** An object that uses its receiver before its parents' type arguments are known. */
    record ReceiverNeeded(Type parents) implements Finding {}
}
