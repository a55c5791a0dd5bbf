package org.eoc.lang.elaboration.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;

/** Walks a type beside a pattern, and constrains each of the pattern's unknowns by what stands in its place. */
final class Constraints {
    /** A bound that mentions its own variable could be followed for ever. */
    private static final int MOST_BOUNDS_FOLLOWED = 16;

    private final Rules rules;
    private final Prelude prelude;
    private final Map<TypeVariable, InferenceVariable> unknowns;
    private final List<TypeVariable> outOfScope = new ArrayList<>();
    private final Set<Match> largeMatches = new HashSet<>();
    private final List<Demand> demands = new ArrayList<>();
    private int boundsFollowed;

    /** What a type that an unknown is matched with says of it. */
    private enum Relation {
        AT_LEAST,
        EXACTLY,
        REQUIRED,
        HINTED,
        IN_EFFECT
    }

    private record Match(Type actual, Type pattern, Relation relation) {}

    /** An effect that must be below a pattern which has an unknown effect. */
    record Demand(Effect raised, Effect pattern) {}

    Constraints(FileContext file, Map<TypeVariable, InferenceVariable> unknowns) {
        this.rules = file.rules();
        this.prelude = file.prelude();
        this.unknowns = unknowns;
    }

    List<InferenceVariable> unknownsIn(Type pattern) {
        List<InferenceVariable> found = new ArrayList<>();
        for (TypeVariable variable : pattern.freeVariables()) {
            if (unknowns.containsKey(variable)) {
                found.add(unknowns.get(variable));
            }
        }
        return found;
    }

    List<Demand> demands() {
        return demands;
    }

    void outside(List<TypeVariable> variables, Runnable work) {
        outOfScope.addAll(variables);
        work.run();
        outOfScope
                .subList(outOfScope.size() - variables.size(), outOfScope.size())
                .clear();
    }

    /** The actual type must be below the pattern. */
    void below(Type actual, Type pattern) {
        if (isSettledAtOnce(actual, pattern, Relation.AT_LEAST)) {
            return;
        }
        ObjectType wanted = (ObjectType) pattern;
        for (NominalType parent : wanted.parents()) {
            instance(parent.declaration(), actual.parents())
                    .ifPresent(found -> pairs(found.arguments(), parent.arguments(), this::equal));
        }
        wanted.methods().forEach((name, method) -> rules.signatures()
                .method(actual, name)
                .ifPresent(offered ->
                        methods(offered.type(), method.type(), this::equal, this::below, Relation.AT_LEAST)));
    }

    /** The actual type must equal the pattern. */
    void equal(Type actual, Type pattern) {
        same(actual, pattern, Relation.EXACTLY);
    }

    /** The pattern should be below the expected type. */
    void guess(Type pattern, Expected expected) {
        Relation relation = expected.firm() ? Relation.REQUIRED : Relation.HINTED;
        if (isSettledAtOnce(expected.type(), pattern, relation) || !(expected.type() instanceof ObjectType wanted)) {
            return;
        }
        // The expected type may be a sibling's, and then only an ancestor of it is shared.
        for (NominalType ancestor : Ancestors.of(wanted.parents())) {
            instance(ancestor.declaration(), pattern.parents())
                    .ifPresent(own ->
                            pairs(ancestor.arguments(), own.arguments(), (type, part) -> same(type, part, relation)));
        }
        wanted.methods().forEach((name, method) -> rules.signatures()
                .method(pattern, name)
                .ifPresent(own -> methods(
                        method.type(),
                        own.type(),
                        (type, part) -> same(type, part, relation),
                        (type, part) -> guess(part, expected.part(type)),
                        Relation.IN_EFFECT)));
    }

    private void same(Type actual, Type pattern, Relation relation) {
        if (isSettledAtOnce(actual, pattern, relation) || !(actual instanceof ObjectType object)) {
            return;
        }
        BiConsumer<Type, Type> inner = (type, part) -> same(type, part, relation);
        for (NominalType parent : pattern.parents()) {
            instance(parent.declaration(), object.parents())
                    .ifPresent(found -> pairs(found.arguments(), parent.arguments(), inner));
        }
        ((ObjectType) pattern).methods().forEach((name, method) -> rules.signatures()
                .method(actual, name)
                .ifPresent(offered -> methods(offered.type(), method.type(), inner, inner, relation)));
    }

    /** Deals with a pattern that has no unknown or is one, and with an invalid type, which spreads to every unknown. */
    private boolean isSettledAtOnce(Type actual, Type pattern, Relation relation) {
        if (actual == InvalidType.INSTANCE || pattern instanceof TypeVariable) {
            if (!actual.mentions(outOfScope)) {
                for (InferenceVariable unknown : unknownsIn(pattern)) {
                    note(unknown, actual, relation);
                }
            }
            return true;
        }
        return !pattern.mentions(unknowns.keySet())
                || pattern.size() > ObjectType.LARGE && !largeMatches.add(new Match(actual, pattern, relation));
    }

    private void note(InferenceVariable unknown, Type type, Relation relation) {
        switch (relation) {
            case AT_LEAST -> learn(unknown, type, unknown::atLeast);
            case EXACTLY -> learn(unknown, type, unknown::exactly);
            case IN_EFFECT -> unknown.seenInEffect(type);
            default -> unknown.guess(new Expected(type, relation == Relation.REQUIRED));
        }
    }

    /** What an unknown takes is then matched against its bound, to find others. */
    private void learn(InferenceVariable unknown, Type type, Predicate<Type> tell) {
        if (tell.test(type) && boundsFollowed < MOST_BOUNDS_FOLLOWED) {
            boundsFollowed++;
            below(type, unknown.variable().bound());
            boundsFollowed--;
        }
    }

    private void methods(
            MethodType actual,
            MethodType pattern,
            BiConsumer<Type, Type> parameter,
            BiConsumer<Type, Type> result,
            Relation ofEffects) {
        if (actual.hasShapeOf(pattern)) {
            List<TypeVariable> variables = Inference.fresh(actual.typeParameters());
            MethodType own = actual.instantiate(variables);
            MethodType wanted = pattern.instantiate(variables);
            outside(variables, () -> {
                pairs(actual.boundsAt(variables), pattern.boundsAt(variables), parameter);
                pairs(own.parameters(), wanted.parameters(), parameter);
                result.accept(own.result(), wanted.result());
                effects(own.effect(), wanted.effect(), ofEffects);
            });
        }
    }

    /** Effects count last, and only for an unknown that no type constrains, such as X in {@code ! Failure[X].fail}. */
    private void effects(Effect actual, Effect written, Relation relation) {
        Effect pattern = unwrapped(written);
        if (Collections.disjoint(pattern.freeVariables(), unknowns.keySet())
                || actual.freeVariables().contains(Expected.HOLE)) {
            return;
        }
        Effect simplified = rules.simplification().above(actual);
        List<InferenceVariable> rests = restsIn(pattern);
        if (!rests.isEmpty() && relation != Relation.IN_EFFECT) {
            constrainRest(simplified, pattern, rests, relation);
        }
        for (CallEffect raised : simplified.calls()) {
            for (CallEffect wanted : pattern.calls()) {
                if (wanted.method().equals(raised.method())
                        && !(wanted.receiver() instanceof TypeVariable rest && rest.isEffect())) {
                    if (!rests.isEmpty()) {
                        unknownsIn(wanted.receiver()).forEach(InferenceVariable::namesInstance);
                    }
                    same(raised.receiver(), wanted.receiver(), Relation.IN_EFFECT);
                    pairs(
                            raised.typeArguments(),
                            wanted.typeArguments(),
                            (type, part) -> same(type, part, Relation.IN_EFFECT));
                }
            }
        }
    }

    /** The effect must be below the pattern. It tells only where that has an unknown effect. */
    void below(Effect actual, Effect pattern) {
        if (!restsIn(unwrapped(pattern)).isEmpty()) {
            effects(actual, pattern, Relation.AT_LEAST);
        }
    }

    /** An effect that has been a type argument, as of an alias, is a call on its carrier, which hides an unknown. */
    private Effect unwrapped(Effect pattern) {
        return restsIn(pattern.unwrapped()).isEmpty() ? pattern : pattern.unwrapped();
    }

    /** The unknown effects that the pattern is a union with. */
    List<InferenceVariable> restsIn(Effect pattern) {
        return pattern.calls().stream()
                .map(call -> unknowns.get(call.receiver()))
                .filter(unknown -> unknown != null && unknown.variable().isEffect())
                .toList();
    }

    /** As a type's argument an effect is invariant, so there it fixes an unknown that stands alone. */
    private void constrainRest(Effect actual, Effect pattern, List<InferenceVariable> rests, Relation relation) {
        Effect inScope = actual.flatMap(call -> call.mentions(outOfScope) ? Effect.ANY : Effect.of(call));
        if (relation != Relation.AT_LEAST && pattern.calls().size() == 1) {
            note(rests.get(0), prelude.carrier(inScope), relation);
        } else if (relation != Relation.HINTED) {
            demands.add(new Demand(inScope, pattern));
            rests.forEach(InferenceVariable::demand);
        }
    }

    private Optional<NominalType> instance(TypeDeclaration declaration, List<NominalType> types) {
        return types.stream()
                .flatMap(type -> rules.signatures().liftedTo(declaration, type).stream())
                .findFirst();
    }

    private static void pairs(List<Type> actual, List<Type> patterns, BiConsumer<Type, Type> match) {
        for (int i = 0; i < Math.min(actual.size(), patterns.size()); i++) {
            match.accept(actual.get(i), patterns.get(i));
        }
    }
}
