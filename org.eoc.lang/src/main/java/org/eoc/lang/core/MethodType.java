package org.eoc.lang.core;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eoc.lang.source.Span;

/** {@code [X <: U…] T… -> T ! E}, equal up to the names of its type parameters and parameters. */
public final class MethodType {
    private final List<TypeVariable> typeParameters;
    private final List<String> parameterNames;
    private final List<Type> parameters;
    private final Type result;
    private final Effect effect;
    private final Extent extent;
    private final Places places;

    /** The type of a method with no parameters. */
    public static MethodType of(Type result, Effect effect) {
        return new MethodType(List.of(), List.of(), List.of(), result, effect);
    }

    /** Where the name and the effect are written; null where they are not. */
    private record Places(Span name, Span effect) {
        static final Places NONE = new Places(null, null);
    }

    public MethodType(
            List<TypeVariable> typeParameters,
            List<String> parameterNames,
            List<Type> parameters,
            Type result,
            Effect effect) {
        this(typeParameters, parameterNames, parameters, result, effect, Places.NONE);
    }

    private MethodType(
            List<TypeVariable> typeParameters,
            List<String> parameterNames,
            List<Type> parameters,
            Type result,
            Effect effect,
            Places places) {
        this.places = places;
        this.typeParameters = List.copyOf(typeParameters);
        this.parameterNames = List.copyOf(parameterNames);
        this.parameters = List.copyOf(parameters);
        this.result = result;
        this.effect = effect;
        this.extent = new Extent().addAll(parameters).add(result).add(effect).bind(typeParameters);
    }

    public List<TypeVariable> typeParameters() {
        return typeParameters;
    }

    /** For messages only. */
    public List<String> parameterNames() {
        return parameterNames;
    }

    public List<Type> parameters() {
        return parameters;
    }

    public Type result() {
        return result;
    }

    public Effect effect() {
        return effect;
    }

    public Set<TypeVariable> freeVariables() {
        return extent.variables();
    }

    Extent extent() {
        return extent;
    }

    /** The type with further type parameters and one further parameter, before its own. */
    public MethodType after(List<TypeVariable> firstTypes, String name, Type first) {
        return new MethodType(
                Stream.concat(firstTypes.stream(), typeParameters.stream()).toList(),
                Stream.concat(Stream.of(name), parameterNames.stream()).toList(),
                Stream.concat(Stream.of(first), parameters.stream()).toList(),
                result,
                effect,
                places);
    }

    public MethodType withOutcome(Type newResult, Effect newEffect) {
        return with(parameters, newResult, newEffect);
    }

    public MethodType with(List<Type> newParameters, Type newResult, Effect newEffect) {
        return new MethodType(typeParameters, parameterNames, newParameters, newResult, newEffect, places);
    }

    /** Where the method's name is declared, for navigation. A function type declares none. */
    public Optional<Span> origin() {
        return Optional.ofNullable(places.name());
    }

    public MethodType declaredAt(Span name) {
        return new MethodType(
                typeParameters, parameterNames, parameters, result, effect, new Places(name, places.effect()));
    }

    /** The annotation that gives the effect, which may be that of an overridden method. For messages only. */
    public Optional<Span> annotation() {
        return Optional.ofNullable(places.effect());
    }

    public MethodType annotatedAt(Optional<Span> annotation) {
        return annotation
                .map(span -> new MethodType(
                        typeParameters, parameterNames, parameters, result, effect, new Places(places.name(), span)))
                .orElse(this);
    }

    /** The type of one use of the method: it has no type parameters left. */
    public MethodType instantiate(List<? extends Type> typeArguments) {
        return typeParameters.isEmpty() ? this : rebuilt(List.of(), TypeSubstitution.of(typeParameters, typeArguments));
    }

    /** The effect of one use, not yet simplified. */
    public Effect effectAt(List<? extends Type> typeArguments) {
        return effect.substitute(TypeSubstitution.of(typeParameters, typeArguments));
    }

    /** The bounds that the type arguments of one use must respect. */
    public List<Type> boundsAt(List<? extends Type> typeArguments) {
        return TypeSubstitution.of(typeParameters, typeArguments).boundsOf(typeParameters);
    }

    public MethodType substitute(TypeSubstitution substitution) {
        return substitution.touches(freeVariables()) ? renamed(substitution) : this;
    }

    /** The same type with fresh type parameters, after the substitution. */
    public MethodType renamed(TypeSubstitution substitution) {
        TypeSubstitution inner = substitution.under(typeParameters);
        return rebuilt(inner.renamed(typeParameters), inner);
    }

    MethodType rebuilt(List<TypeVariable> binders, TypeSubstitution inner) {
        return new MethodType(
                binders,
                parameterNames,
                inner.apply(parameters),
                result.substitute(inner),
                effect.substitute(inner),
                places);
    }

    public boolean hasShapeOf(MethodType other) {
        return typeParameters.size() == other.typeParameters.size() && parameters.size() == other.parameters.size();
    }

    /** Whether the same type parameters are written {@code data T}. The two have one shape. */
    public boolean hasMarksOf(MethodType other) {
        for (int i = 0; i < typeParameters.size(); i++) {
            if (typeParameters.get(i).isComparable()
                    != other.typeParameters.get(i).isComparable()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof MethodType that) || !hasShapeOf(that) || !hasMarksOf(that)) {
            return false;
        }
        // Aligning the binders would capture a variable that is bound here and free there.
        if (!typeParameters.isEmpty() && !Collections.disjoint(typeParameters, that.freeVariables())) {
            return false;
        }
        MethodType aligned = that.instantiate(typeParameters);
        return parameters.equals(aligned.parameters)
                && result.equals(aligned.result)
                && effect.equals(aligned.effect)
                && boundsAt(typeParameters).equals(that.boundsAt(typeParameters));
    }

    /** Of a generic one, only what no renaming changes. Its effect tells the `match` of each case from the others. */
    @Override
    public int hashCode() {
        return typeParameters.isEmpty()
                ? Objects.hash(parameters, result, effect)
                : Objects.hash(
                        typeParameters.size(),
                        parameters.size(),
                        effect.calls().stream()
                                .mapToInt(call -> call.method().hashCode())
                                .sum());
    }

    @Override
    public String toString() {
        return TypePrinter.print(this);
    }

    /** Whether it has so many parameters, and so many type parameters unless none are written. */
    public boolean accepts(int typeArguments, int arguments) {
        return arguments == parameters().size()
                && (typeArguments == 0 || typeArguments == typeParameters().size());
    }
}
