package org.eoc.lang.elaboration.facts;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eoc.lang.core.Effect;
import org.eoc.lang.source.Span;

/** An effect, and for each of its parts the first call that brings it in. */
public final class Raised {
    public static final Raised NOTHING = new Raised(Effect.PURE, Map.of());

    private final Effect effect;
    private final Map<Effect, Place> origins;

    private Raised(Effect effect, Map<Effect, Place> origins) {
        this.effect = effect;
        this.origins = origins;
    }

    public static Raised at(Effect effect, Place call) {
        return NOTHING.as(effect, call);
    }

    public Effect effect() {
        return effect;
    }

    /** In the order of evaluation. Beside {@code any}, the call-effects that it swallowed are listed too. */
    public Map<Effect, Place> places() {
        return origins;
    }

    public Map<Effect, Span> origins() {
        return Maps.transformValues(origins, Place::span);
    }

    public Raised then(Raised later) {
        if (origins.isEmpty()) {
            return later;
        }
        if (origins.keySet().containsAll(later.origins.keySet())) {
            return this;
        }
        Map<Effect, Place> all = new LinkedHashMap<>(origins);
        later.origins.forEach(all::putIfAbsent);
        return new Raised(effect.union(later.effect), Collections.unmodifiableMap(all));
    }

    /** Another effect that came about from this one. A part that has no counterpart here comes from the fallback. */
    public Raised as(Effect derived, Place fallback) {
        if (derived.isPure()) {
            return NOTHING;
        }
        return new Raised(
                derived,
                Maps.toMap(
                        derived.atoms(),
                        atom -> origins.containsKey(atom)
                                ? origins.get(atom)
                                : originOfKin(atom).orElse(fallback)));
    }

    /** With other places for the same parts. */
    Raised moved(BiFunction<Effect, Place, Place> move) {
        return new Raised(effect, ImmutableMap.copyOf(Maps.transformEntries(origins, move::apply)));
    }

    /** Substitution changes a call-effect's types, but not its method. */
    private Optional<Place> originOfKin(Effect atom) {
        for (Map.Entry<Effect, Place> origin : origins.entrySet()) {
            if (methodOf(origin.getKey()).equals(methodOf(atom))) {
                return Optional.of(origin.getValue());
            }
        }
        return Optional.empty();
    }

    /** Empty for {@code any}. */
    private static Optional<String> methodOf(Effect atom) {
        return atom.isAny()
                ? Optional.empty()
                : Optional.of(Iterables.getOnlyElement(atom.calls()).method());
    }
}
