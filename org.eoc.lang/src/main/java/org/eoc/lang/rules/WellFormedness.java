package org.eoc.lang.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;

/**
 * The figure "Well-formedness of type-and-effects". The public rules for one construct check only its side
 * conditions; {@link #ofType}, {@link #ofEffect} and {@link #ofMethodType} check the premises too.
 */
public final class WellFormedness {
    private final Signatures signatures;
    private final Subtyping subtyping;
    private final SignatureSums sums;
    private final Set<Type> known = new HashSet<>();

    WellFormedness(Signatures signatures, Subtyping subtyping, SignatureSums sums) {
        this.signatures = signatures;
        this.subtyping = subtyping;
        this.sums = sums;
    }

    /** The side condition that (WF-ntype), (WF-call) and (t-invk) share. */
    public Optional<Violation> typeArguments(String owner, List<TypeVariable> parameters, List<Type> arguments) {
        if (parameters.size() != arguments.size()) {
            return Optional.of(new Violation.TypeArity(owner, parameters.size(), arguments.size()));
        }
        return bounds(parameters, arguments).map(Violation.class::cast);
    }

    /** The same, where there is an argument for each parameter. */
    public Optional<Violation.OutOfBound> bounds(List<TypeVariable> parameters, List<Type> arguments) {
        List<Type> bounds = TypeSubstitution.of(parameters, arguments).boundsOf(parameters);
        for (int i = 0; i < bounds.size(); i++) {
            if (!subtyping.isSubtype(arguments.get(i), bounds.get(i))) {
                return Optional.of(new Violation.OutOfBound(i, parameters.get(i), arguments.get(i), bounds.get(i)));
            }
        }
        return Optional.empty();
    }

    /** (WF-ntype). */
    public Optional<Violation> nominal(NominalType type) {
        return typeArguments(type.declaration().name(), type.declaration().typeParameters(), type.arguments());
    }

    /** (WF-call), for every method of the receiver: an ordinary one stands for its simplification. */
    public Optional<Violation> call(CallEffect call) {
        Optional<MethodSignature> method = signatures.method(call.receiver(), call.method());
        if (method.isEmpty()) {
            return Optional.of(new Violation.NoSuchMethod(call.receiver(), call.method()));
        }
        return typeArguments(call.method(), method.get().type().typeParameters(), call.typeArguments());
    }

    /** (WF-otype): both sums are defined. */
    public List<Violation> sums(List<NominalType> parents, Map<String, MethodSignature> methods) {
        List<Violation> violations = new ArrayList<>(sums.conflicts(parents));
        methods.forEach((name, method) -> {
            if (sums.conflict(parents, name).isEmpty()) {
                sums.badOverride(parents, name, method).ifPresent(violations::add);
            }
        });
        return violations;
    }

    /** (WF-var), (WF-otype) and (WF-sig). A type variable is in scope by construction. */
    public Optional<Violation> ofType(Type type) {
        if (!(type instanceof ObjectType object) || known.contains(type)) {
            return Optional.empty();
        }
        Optional<Violation> violation = first(
                        object.parents(), parent -> ofTypes(parent.arguments()).or(() -> nominal(parent)))
                .or(() -> first(object.methods().values(), method -> ofMethodType(method.type())))
                .or(() -> sums(object.parents(), object.methods()).stream().findFirst());
        if (violation.isEmpty()) {
            known.add(type);
        }
        return violation;
    }

    /** (WF-types). */
    public Optional<Violation> ofTypes(List<Type> types) {
        return first(types, this::ofType);
    }

    /** (WF-empty), (WF-top), (WF-union) and (WF-call). */
    public Optional<Violation> ofEffect(Effect effect) {
        return first(effect.calls(), call -> ofType(call.receiver())
                .or(() -> ofTypes(call.typeArguments()))
                .or(() -> call(call)));
    }

    /** (WF-mtypeff). */
    public Optional<Violation> ofMethodType(MethodType type) {
        return first(type.typeParameters(), parameter -> ofType(parameter.bound()))
                .or(() -> ofTypes(type.parameters()))
                .or(() -> ofType(type.result()))
                .or(() -> ofEffect(type.effect()));
    }

    private static <T> Optional<Violation> first(Collection<T> parts, Function<T, Optional<Violation>> check) {
        for (T part : parts) {
            Optional<Violation> violation = check.apply(part);
            if (violation.isPresent()) {
                return violation;
            }
        }
        return Optional.empty();
    }
}
