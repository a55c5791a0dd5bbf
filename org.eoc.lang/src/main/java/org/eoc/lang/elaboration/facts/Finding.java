package org.eoc.lang.elaboration.facts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.eoc.Method;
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

        /** The name of an effect, where a type must stand. */
        EFFECT_AS_TYPE,
        /** In a pattern, a name that cannot be a variable and is no case. */
        NOT_A_CASE,
        /** An arm of a {@code match} that no value reaches. */
        UNREACHABLE,
        /** A {@code match} that comes to too many branches. */
        TOO_MANY_BRANCHES,
        /** A division of {@code Int}s whose result is converted to a {@code Rational}. */
        ROUNDED,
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
    record BadCall(CallSite site, Type receiver, Optional<MethodType> method) implements Finding {}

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

    /** A type argument for an effect parameter that is no effect, or for a {@code data T} that is not comparable. */
    record WrongSort(Place place, TypeVariable parameter, Type argument) implements Finding {}

    /** An operand of a comparison by structure, whose type is not comparable. */
    record NotComparable(Type type) implements Finding {}

    /** A type argument that is to come from an effect, which has it at several types. */
    record SeveralInstances(Place place, TypeVariable variable, String owner, List<Type> candidates)
            implements Finding {}

    /** A call that several extensions fit, none for a lower type than the others. */
    record AmbiguousExtension(CallSite site, List<Type> receivers, List<Method> methods) implements Finding {}

    /** A call of a type that is no case. */
    record NoConstructor(TypeDeclaration type) implements Finding {}

    /** A {@code ???}, with the type that is expected there, if any is. */
    record Unfilled(Optional<Type> expected) implements Finding {}

    /** A pattern for values of one type, where the subject has another. */
    record ForeignPattern(Type ofPattern, Type subject) implements Finding {}

    /** A case that is given, in a pattern or a call, more or fewer parts than it has fields. */
    record FieldCount(DataType.Case named, int given) implements Finding {}

    /** A {@code match} that can fail: a value that it misses, and patterns that cover the first of what it misses. */
    record Incomplete(String example, List<String> patterns) implements Finding {}
}
