package org.eoc.lang.rules;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;

/**
 * The figure "Simplification of effects". It throws {@link CyclicEffectException} where it would not end
 * (repair 5).
 */
public final class Simplification {
    private final Signatures signatures;
    private final Unfolding unfolding = new Unfolding();
    private final Map<CallEffect, Effect> calls = new HashMap<>();
    private final Map<Type, Type> types = new IdentityHashMap<>();

    Simplification(Signatures signatures) {
        this.signatures = signatures;
    }

    /** (empty), (top) and (simplify-union). */
    public Effect of(Effect effect) {
        return effect.flatMap(this::of);
    }

    /** For comparisons, which also happen in a run: there an endless simplification counts as {@code any}. */
    public Effect orAny(Effect effect) {
        try {
            return of(effect);
        } catch (CyclicEffectException endless) {
            return Effect.ANY;
        }
    }

    public Effect of(CallEffect call) {
        Effect known = calls.get(call);
        if (known == null) {
            known = unfolding.through(call, () -> simplify(call));
            calls.put(call, known);
        }
        return known;
    }

    private Effect simplify(CallEffect call) {
        Optional<MethodSignature> found = signatures.method(call.receiver(), call.method());
        if (found.isEmpty()
                || found.get().type().typeParameters().size()
                        != call.typeArguments().size()) {
            return Effect.INVALID;
        }
        // (var)
        if (call.receiver() instanceof TypeVariable) {
            return Effect.of(new CallEffect(call.receiver(), call.method(), within(call.typeArguments())));
        }
        // (mgc), at the receiver's nominal type for the method
        if (found.get().isMagic()) {
            return signatures
                    .nominalFor(call.receiver(), call.method())
                    .map(nominal -> Effect.of(
                            new CallEffect(within(nominal.asType()), call.method(), within(call.typeArguments()))))
                    .orElse(Effect.INVALID);
        }
        // (simplify-non-mgc)
        MethodType type = found.get().type();
        return of(type.effect().substitute(TypeSubstitution.of(type.typeParameters(), call.typeArguments())));
    }

    /** The type with every effect in it simplified. */
    public Type within(Type type) {
        if (!(type instanceof ObjectType object)
                || object.height() == 1 && object.methods().isEmpty()) {
            return type;
        }
        Type known = types.get(type);
        if (known == null) {
            Type simplified = object.map(
                    parent -> new NominalType(parent.declaration(), within(parent.arguments())), this::within);
            known = simplified.equals(type) ? type : simplified;
            types.put(type, known);
            types.put(known, known);
        }
        return known;
    }

    public List<Type> within(List<Type> parts) {
        return Mapping.of(parts, this::within);
    }

    /** Bounds stay as they are: comparisons simplify what they meet. */
    public MethodType within(MethodType type) {
        return type.with(within(type.parameters()), within(type.result()), of(type.effect()));
    }
}
