package org.eoc.lang.elaboration.inference;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.rules.Ancestors;

/** Finds the type that several expressions have in common. */
public record Joins(FileContext file) {

    /** The one that is above all the others, or else their least common nominal supertypes. */
    public Type join(List<Type> all) {
        Set<Type> types = new LinkedHashSet<>(all);
        if (types.size() == 1) {
            return all.get(0);
        }
        if (types.contains(InvalidType.INSTANCE)) {
            return InvalidType.INSTANCE;
        }
        Type highest = types.stream()
                .reduce((best, next) -> file.isSubtype(next, best) || !file.isSubtype(best, next) ? best : next)
                .orElseThrow();
        Optional<Type> aboveAll = Stream.concat(Stream.of(highest), types.stream())
                .filter(candidate -> isAboveAll(candidate, types))
                .findFirst();
        return aboveAll.orElseGet(() -> least(highest, ancestor -> isAboveAll(ancestor.asType(), types)));
    }

    public boolean isAboveAll(Type upper, Collection<Type> types) {
        return Iterables.all(types, type -> file.isSubtype(type, upper));
    }

    /** The least supertype that mentions none of the variables. */
    public Type avoiding(Type type, List<TypeVariable> variables) {
        if (!type.mentions(variables)) {
            return type;
        }
        return type instanceof TypeVariable variable
                ? avoiding(variable.bound(), variables)
                : least(type, ancestor -> Collections.disjoint(ancestor.freeVariables(), variables));
    }

    /** The intersection of the lowest ancestors that qualify, leaving out any that would make it ill formed. */
    private Type least(Type type, Predicate<NominalType> qualifies) {
        List<NominalType> candidates =
                Ancestors.of(type.parents()).stream().filter(qualifies).toList();
        Set<NominalType> above = Ancestors.of(candidates.stream()
                .flatMap(candidate -> candidate.parents().stream())
                .toList());
        List<NominalType> kept = new ArrayList<>();
        for (NominalType candidate : candidates) {
            if (!above.contains(candidate)) {
                kept.add(candidate);
                if (!file.rules().sums().conflicts(kept).isEmpty()) {
                    kept.remove(candidate);
                }
            }
        }
        return new ObjectType(kept, Map.of());
    }

    /** {@code True} to {@code Bool}, and the like. Any other type stays. */
    public Type widened(Type type) {
        if (type instanceof ObjectType object && object.parents().size() == 1) {
            NominalType only = object.parents().get(0);
            boolean addsNothing = object.methods().keySet().stream()
                    .allMatch(
                            name -> file.rules().signatures().method(only, name).isPresent());
            if (addsNothing && file.prelude().widens(only.declaration())) {
                return only.parents().get(0).asType();
            }
        }
        return type;
    }
}
