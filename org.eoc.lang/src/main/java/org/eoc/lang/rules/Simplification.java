package org.eoc.lang.rules;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;

/**
 * The figure "Simplification of effects". Where it would not end, {@link #of} throws {@link CyclicEffectException},
 * and {@link #approximate} gives what a comparison needs (repair 5).
 */
public final class Simplification {
    /** Of the leaves of an endless unfolding, the nearest are enough to tell it from most other effects. */
    private static final int MOST_LEAVES = 64;

    private final Signatures signatures;
    private final boolean strict;
    private final Unfolding unfolding = new Unfolding();
    private final Map<CallEffect, Effect> calls = new HashMap<>();
    private final Map<CallEffect, Approximation> endless = new HashMap<>();
    private final Map<Type, Type> types = new IdentityHashMap<>();

    Simplification(Signatures signatures, boolean strict) {
        this.signatures = signatures;
        this.strict = strict;
    }

    /** (empty), (top) and (simplify-union). */
    public Effect of(Effect effect) {
        return effect.flatMap(this::of);
    }

    public Effect of(CallEffect call) {
        Effect known = calls.get(call);
        if (known == null) {
            known = unfolding.through(call, () -> step(call)
                    .map(this::of)
                    .orElseGet(() -> call.isInvalid()
                            ? Effect.INVALID
                            : Effect.of(new CallEffect(
                                    within(call.receiver()), call.method(), within(call.typeArguments())))));
            calls.put(call, known);
        }
        return known;
    }

    /** The simplification where there is one, and else the least simplified effect that is known to be above. */
    public Effect above(Effect effect) {
        return approximate(effect).upper();
    }

    /** An equal effect, in which only the call-effects that keep growing are not simplified. */
    public Effect asFarAsItEnds(Effect effect) {
        return effect.flatMap(call -> {
            Approximation simplified = approximate(call);
            return simplified.isExact() ? simplified.upper() : Effect.of(call);
        });
    }

    /** A cycle through unions adds nothing, and one through a type is left folded for subtyping to unfold. */
    public Approximation approximate(Effect effect) {
        return new Approximation(
                effect.flatMap(call -> approximate(call).lower()),
                effect.flatMap(call -> approximate(call).upper()));
    }

    private Approximation approximate(CallEffect call) {
        if (!endless.containsKey(call)) {
            try {
                return Approximation.exactly(of(call));
            } catch (CyclicEffectException cycle) {
                endless.put(call, leastSolution(call));
            }
        }
        return endless.get(call);
    }

    private Approximation leastSolution(CallEffect root) {
        EffectGraph above = new EffectGraph(root, call -> stepAbove(call, root));
        Effect upper = above.isComplete() ? above.leaves() : Effect.ANY;
        if (upper.isPure()) {
            return Approximation.exactly(upper);
        }
        EffectGraph exact = new EffectGraph(root, this::step);
        return exact.isComplete()
                ? Approximation.exactly(exact.leaves())
                : new Approximation(
                        Effect.of(exact.leaves().calls().stream()
                                .limit(MOST_LEAVES)
                                .toList()),
                        upper);
    }

    /** The first of the call-effects that simplifying this one goes through, itself included, that are wanted. */
    public Set<CallEffect> passedThrough(CallEffect root, Predicate<CallEffect> wanted) {
        return new EffectGraph(
                        root,
                        call -> wanted.test(call)
                                ? Optional.empty()
                                : Optional.of(
                                        Effect.of(step(call).orElse(Effect.PURE).calls())))
                .leaves()
                .calls();
    }

    /** What the call-effect stands for, or nothing if only the types in it are left to simplify. */
    private Optional<Effect> step(CallEffect call) {
        Optional<MethodSignature> found = signatures
                .method(call.receiver(), call.method())
                .filter(method -> method.type().typeParameters().size()
                        == call.typeArguments().size());
        if (found.isEmpty()) {
            return illFormed(call);
        }
        // (var)
        if (call.receiver() instanceof TypeVariable) {
            return Optional.empty();
        }
        // (simplify-non-mgc)
        if (!found.get().isMagic()) {
            return Optional.of(found.get().type().effectAt(call.typeArguments()));
        }
        // (mgc), at the receiver's nominal type for the method
        Optional<Type> nominal =
                signatures.nominalFor(call.receiver(), call.method()).map(NominalType::asType);
        return nominal.isEmpty()
                ? illFormed(call)
                : nominal.filter(type -> !type.equals(call.receiver())).map(type -> Effect.of(call.withReceiver(type)));
    }

    /** The same, but a call-effect that has outgrown the root stands for what a method that it overrides allows. */
    Optional<Effect> stepAbove(CallEffect call, CallEffect root) {
        Optional<Effect> exact = step(call);
        if (exact.isEmpty() || call.height() <= root.height() + Unfolding.MOST_GROWTH || signatures.isMagic(call)) {
            return exact;
        }
        return signatures.declarations(call.receiver(), call.method()).stream()
                .map(type -> type.effectAt(call.typeArguments()))
                .reduce((nearer, farther) -> nearer.isPure() ? nearer : farther)
                .or(() -> exact);
    }

    /** While a file has errors, those that follow from them are silenced. Afterwards there must be none. */
    private Optional<Effect> illFormed(CallEffect call) {
        if (strict) {
            throw new IllFormedEffectException(call);
        }
        return call.equals(CallEffect.INVALID) ? Optional.empty() : Optional.of(Effect.INVALID);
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
