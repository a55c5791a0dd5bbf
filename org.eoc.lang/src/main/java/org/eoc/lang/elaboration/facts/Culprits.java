package org.eoc.lang.elaboration.facts;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;

/**
 * Follows an effect from a call into the {@code fun}s and objects that it was given, down to the call that raises it.
 * Only an error asks, so elaboration does no more than note where effects come in.
 */
public final class Culprits {
    private final Rules rules;
    private final Map<Place, CallEffect> calls = new IdentityHashMap<>();

    /** For a call with an effect argument: the types of its arguments, from which that effect came. */
    private final Map<Place, List<Type>> operands = new IdentityHashMap<>();

    /** By where the name starts. */
    private final Map<Integer, Body> bodies = new HashMap<>();

    /** What the body of an object's method raises, and whether the method has that effect for want of a written one. */
    public record Body(List<TypeVariable> typeParameters, Raised raised, boolean isInferred) {}

    Culprits(Rules rules) {
        this.rules = rules;
    }

    public void noteCall(Place place, CallEffect call, List<Type> arguments) {
        calls.putIfAbsent(place, call);
        if (Iterables.any(
                call.typeArguments(), type -> ObjectType.carriedBy(type).isPresent())) {
            operands.putIfAbsent(place, arguments);
        }
    }

    public void noteMethod(Span name, Body body) {
        bodies.put(name.start(), body);
    }

    /** The body of the method, if it is written within the span and raises anything. */
    public Optional<Body> bodyOf(MethodType method, Span within) {
        return method.origin().filter(within::encloses).map(name -> bodies.get(name.start()));
    }

    /** The same effect, with each part at the innermost call that raises it within the span. */
    public Raised innermost(Raised raised, Span within) {
        return raised.moved((atom, place) -> innermost(atom, place, within));
    }

    public Place innermost(Effect atom, Place place, Span within) {
        Set<Place> seen = Sets.newIdentityHashSet();
        Place inner = place;
        while (calls.containsKey(inner) && seen.add(inner)) {
            Stream<CallEffect> given = operands.getOrDefault(inner, List.of()).stream()
                    .map(type -> new CallEffect(type, ObjectType.APPLY, List.of()));
            inner = Stream.concat(
                            rules
                                    .simplification()
                                    .passedThrough(calls.get(inner), call -> source(call, atom, within)
                                            .isPresent())
                                    .stream(),
                            given)
                    .flatMap(call -> source(call, atom, within).stream())
                    .min(Comparator.comparing(Place::span, Span.IN_SOURCE_ORDER))
                    .orElse(inner);
        }
        return inner;
    }

    /** Where the body of the called method raises the atom. */
    private Optional<Place> source(CallEffect call, Effect atom, Span within) {
        if (!(call.receiver() instanceof ObjectType receiver)) {
            return Optional.empty();
        }
        return Optional.ofNullable(receiver.methods().get(call.method()))
                .flatMap(method -> bodyOf(method.type(), within))
                .filter(body ->
                        body.typeParameters().size() == call.typeArguments().size())
                .flatMap(body -> body.raised().places().entrySet().stream()
                        .filter(origin -> atom.equals(origin.getKey()
                                .substitute(TypeSubstitution.of(body.typeParameters(), call.typeArguments()))))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }
}
