package org.eoc.lang.fast.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Substitution;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;

/**
 * An object literal or a handler, with a hole for each largest value in it that mentions none of its binders.
 * Substitution changes only types and what is in the holes. So two closed terms are alpha-equivalent just if their
 * skeletons are, and what fills the holes is, whichever values were written out and whichever were captured.
 */
public final class Skeleton {
    private final Term term;
    private final List<Hole> holes;
    private final List<TypeVariable> typeVariables;
    private final List<Integer> placesOfTypes;
    private final Map<Pairing, Boolean> alike = new HashMap<>();

    /** Finds the value for a hole, given what an instance has captured. */
    interface Hole {
        Object valueAmong(Object[] captured);
    }

    private record Pairing(List<Type> types, Skeleton other, List<Type> otherTypes) {}

    /** Each free type variable of the term has a place among what is captured. */
    Skeleton(Term term, List<Hole> holes, List<TypeVariable> typeVariables, List<Integer> placesOfTypes) {
        this.term = term;
        this.holes = holes;
        this.typeVariables = typeVariables;
        this.placesOfTypes = placesOfTypes;
    }

    Object[] filling(Object[] captured) {
        Object[] values = new Object[holes.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = holes.get(i).valueAmong(captured);
        }
        return values;
    }

    /** It ignores types, and is never 0. */
    int hash(Object[] captured) {
        return Hashes.of(term.footprint().hash(), filling(captured)) | 1;
    }

    /** Whether the two are alpha-equivalent at the types that are captured. */
    boolean isLike(Object[] captured, Skeleton other, Object[] otherCaptured) {
        return alike.computeIfAbsent(new Pairing(typesAmong(captured), other, other.typesAmong(otherCaptured)), key -> {
            Term left = at(key.types());
            Term right = other.at(key.otherTypes());
            return left instanceof Value a && right instanceof Value b
                    ? AlphaEquivalence.holds(a, b)
                    : left instanceof Computation c && right instanceof Computation d && AlphaEquivalence.holds(c, d);
        });
    }

    private List<Type> typesAmong(Object[] captured) {
        return Mapping.of(placesOfTypes, place -> ((TypeValue) captured[place]).resolved());
    }

    private Term at(List<Type> types) {
        Substitution substitution = Substitution.of(TypeSubstitution.of(typeVariables, types));
        return term instanceof Value value
                ? value.substitute(substitution)
                : ((Computation) term).substitute(substitution);
    }
}
