package org.eoc.lang.core;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The top effect {@code any}, or a union of call-effects; the empty union is {@code pure}. */
public record Effect(boolean isAny, Set<CallEffect> calls) {
    public static final Effect PURE = new Effect(false, Set.of());
    public static final Effect ANY = new Effect(true, Set.of());
    public static final Effect INVALID = of(CallEffect.INVALID);

    public Effect {
        calls = isAny ? ImmutableSet.of() : ImmutableSet.copyOf(calls);
    }

    public static Effect of(CallEffect call) {
        return new Effect(false, ImmutableSet.of(call));
    }

    public static Effect of(Collection<CallEffect> calls) {
        return new Effect(false, ImmutableSet.copyOf(calls));
    }

    public boolean isPure() {
        return !isAny && calls.isEmpty();
    }

    public boolean isInvalid() {
        return Iterables.any(calls, CallEffect::isInvalid);
    }

    public Effect union(Effect other) {
        if (isAny || other.isPure()) {
            return this;
        }
        return other.isAny || isPure() ? other : new Effect(false, Sets.union(calls, other.calls));
    }

    /** The union of what each call-effect becomes. {@code any} stays. */
    public Effect flatMap(Function<CallEffect, Effect> replacement) {
        if (calls.size() <= 1) {
            return calls.isEmpty() ? this : replacement.apply(calls.iterator().next());
        }
        Set<CallEffect> all = new LinkedHashSet<>();
        boolean meetsAny = false;
        for (CallEffect call : calls) {
            Effect part = replacement.apply(call);
            meetsAny |= part.isAny;
            all.addAll(part.calls);
        }
        return new Effect(meetsAny, all);
    }

    /** The smallest effects that this one is the union of. */
    public List<Effect> atoms() {
        return isAny ? List.of(ANY) : calls.size() == 1 ? List.of(this) : Mapping.of(List.copyOf(calls), Effect::of);
    }

    /**
     * Simplification is a rule of its own. But an effect parameter becomes the effect that its argument carries, or a
     * function that passes its own on would have a larger type argument at each call.
     */
    public Effect substitute(TypeSubstitution substitution) {
        return calls.isEmpty() || substitution.isEmpty()
                ? this
                : flatMap(call -> (call.receiver() instanceof TypeVariable variable && variable.isEffect()
                                ? ObjectType.carriedBy(variable.substitute(substitution))
                                : Optional.<Effect>empty())
                        .orElseGet(() -> of(call.substitute(substitution))));
    }

    public Set<TypeVariable> freeVariables() {
        return new Extent().add(this).variables();
    }

    @Override
    public String toString() {
        return TypePrinter.print(this);
    }

    /** An effect argument that has taken the place of its parameter stands for what it carries. */
    public Effect unwrapped() {
        return flatMap(call ->
                ObjectType.carriedBy(call.receiver()).map(Effect::unwrapped).orElseGet(() -> Effect.of(call)));
    }

    // Written out, since a record's own two are slow to link at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Effect that && isAny == that.isAny && calls.equals(that.calls);
    }

    @Override
    public int hashCode() {
        return Objects.hash(isAny, calls);
    }
}
