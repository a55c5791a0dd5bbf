package org.eoc.lang.elaboration.facts;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;

/**
 * Where inference took {@code Object} for want of anything better. Each such guess is an instance of its own, so an
 * error further on can tell which one it met.
 */
public final class Guesses {
    private final Map<Type, Guess> guesses = new IdentityHashMap<>();

    /** @param name what the guess is for, such as {@code None}; empty for an empty list */
    public record Guess(Place place, String name, List<TypeVariable> parameters) {}

    public Type objectFor(Guess guess) {
        Type type = new ObjectType(List.of(), Map.of());
        guesses.put(type, guess);
        return type;
    }

    /** A guess that the type is, or has among its type arguments. */
    public Optional<Guess> in(Type type) {
        if (guesses.containsKey(type) || type.size() > ObjectType.LARGE || !(type instanceof ObjectType object)) {
            return Optional.ofNullable(guesses.get(type));
        }
        return object.parents().stream()
                .flatMap(parent -> parent.arguments().stream())
                .flatMap(argument -> in(argument).stream())
                .findFirst();
    }
}
