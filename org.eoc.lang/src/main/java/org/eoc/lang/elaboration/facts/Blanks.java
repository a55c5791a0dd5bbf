package org.eoc.lang.elaboration.facts;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;

/**
 * The unknown types of one trial. A blank is a type variable that fits everywhere, and keeps what it was compared with.
 * What comes of that is only a hint for the real elaboration, so it need not be right.
 */
public final class Blanks {
    /** Types may contain themselves by way of blanks, and may be huge. */
    private static final int MOST_COMPARISONS = 20_000;

    private final Rules rules;
    private final Map<TypeVariable, ListMultimap<Side, Type>> blanks = new HashMap<>();
    private final Set<TypeVariable> compared = new HashSet<>();
    private final Set<TypeVariable> inner = new HashSet<>();
    private int comparisons;

    /** How a type stood to the blank, from the most telling to the least. */
    private enum Side {
        EQUAL,
        BELOW,
        ABOVE
    }

    public Blanks(Rules rules) {
        this.rules = rules;
    }

    public TypeVariable fresh() {
        TypeVariable blank = new TypeVariable("?", () -> ObjectType.OBJECT);
        blanks.put(blank, MultimapBuilder.enumKeys(Side.class).arrayListValues().build());
        return blank;
    }

    public boolean occurIn(Type type) {
        return Iterables.any(type.freeVariables(), blanks::containsKey);
    }

    public boolean isBlank(Type type) {
        return blanks.containsKey(type);
    }

    /** Notes type variables that are bound within the trial. */
    public void bind(List<TypeVariable> variables) {
        inner.addAll(variables);
    }

    public boolean escapesIn(Type type) {
        return type.mentions(inner);
    }

    public void mustCompare(Type type) {
        compared.addAll(type.freeVariables());
    }

    public boolean isCompared(TypeVariable blank) {
        return compared.contains(blank);
    }

    /** The first type should be below the second, or have an ancestor in common with it. */
    public void relate(Type lower, Type upper) {
        relate(lower, upper, false);
    }

    private void relate(Type lower, Type upper, boolean equal) {
        if (lower == upper
                || lower == InvalidType.INSTANCE
                || upper == InvalidType.INSTANCE
                || !occurIn(lower) && !occurIn(upper)
                || ++comparisons > MOST_COMPARISONS) {
            return;
        }
        if (isBlank(lower) || isBlank(upper)) {
            meet(upper, equal ? Side.EQUAL : Side.BELOW, lower);
            meet(lower, equal ? Side.EQUAL : Side.ABOVE, upper);
        } else if (upper instanceof ObjectType wanted) {
            for (NominalType ancestor : Ancestors.of(wanted.parents())) {
                alike(lower.parents(), ancestor);
            }
            wanted.methods().forEach((name, method) -> rules.signatures()
                    .method(lower, name)
                    .map(MethodSignature::type)
                    .filter(own -> own.typeParameters().isEmpty() && own.hasShapeOf(method.type()))
                    .ifPresent(own -> relate(own, method.type())));
        }
    }

    private void relate(MethodType own, MethodType wanted) {
        Streams.forEachPair(
                own.parameters().stream(), wanted.parameters().stream(), (one, other) -> relate(one, other, true));
        relate(own.result(), wanted.result());
        for (CallEffect raised : own.effect().calls()) {
            wanted.effect().calls().forEach(allowed -> allowed.receiver()
                    .parents()
                    .forEach(type -> alike(raised.receiver().parents(), type)));
        }
    }

    private void alike(List<NominalType> types, NominalType ancestor) {
        for (NominalType instance : Ancestors.instancesOf(ancestor.declaration(), types)) {
            Streams.forEachPair(
                    instance.arguments().stream(),
                    ancestor.arguments().stream(),
                    (one, other) -> relate(one, other, true));
        }
    }

    private void meet(Type candidate, Side side, Type other) {
        ListMultimap<Side, Type> met = blanks.get(candidate);
        if (met != null
                && !met.containsEntry(side, other)
                && !(side == Side.ABOVE && ObjectType.OBJECT.equals(other))) {
            Optional<Type> earlier =
                    met.values().stream().filter(type -> !isBlank(type)).findFirst();
            met.put(side, other);
            earlier.filter(any -> !isBlank(other)).ifPresent(type -> relate(type, other));
        }
    }

    /** The type with what has been learnt in the place of its blanks. Those of which nothing is known stay. */
    public Type resolved(Type type, Function<List<Type>, Type> join) {
        return resolved(type, join, new HashMap<>());
    }

    private Type resolved(Type type, Function<List<Type>, Type> join, Map<TypeVariable, Type> known) {
        for (TypeVariable variable : type.freeVariables()) {
            if (isBlank(variable) && known.putIfAbsent(variable, variable) == null) {
                known.put(variable, solution(variable, join, known));
            }
        }
        return occurIn(type)
                ? type.substitute(TypeSubstitution.of(Maps.filterKeys(known, type.freeVariables()::contains)))
                : type;
    }

    private Type solution(TypeVariable blank, Function<List<Type>, Type> join, Map<TypeVariable, Type> known) {
        for (Side side : Side.values()) {
            List<Type> types = blanks.get(blank).get(side).stream()
                    .map(type -> resolved(type, join, known))
                    .filter(type -> !isBlank(type) && !type.freeVariables().contains(blank))
                    .toList();
            List<Type> whole = types.stream().filter(type -> !occurIn(type)).toList();
            if (!types.isEmpty()) {
                return side == Side.BELOW
                        ? join.apply(whole.isEmpty() ? types.subList(0, 1) : whole)
                        : Iterables.getFirst(whole, types.get(0));
            }
        }
        return blank;
    }
}
