package org.eoc.lang.elaboration.inference;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.rules.Ancestors;

/** Holds type arguments to the way their parameters are written: {@code effect E} and {@code data T}. */
public final class Sorts {
    private static final List<String> ATOMS = List.of("Int", "String", "Unit", "Rational");

    private final FileContext file;

    /** The instances that are comparable, or are assumed to be while their fields are looked at. */
    private final Set<Instance> assumed = new HashSet<>();

    private final Map<Instance, Type> refuted = new HashMap<>();

    /** A data type, and those of its parameters whose arguments are comparable. There are finitely many. */
    private record Instance(TypeDeclaration declaration, Set<TypeVariable> comparable) {}

    /** Shared parts can make a type exponentially larger than its text, so each is looked at once. */
    private record Walk(Predicate<TypeVariable> isComparable, Map<Type, Optional<Type>> found) {
        Walk(Predicate<TypeVariable> isComparable) {
            this(isComparable, new HashMap<>());
        }
    }

    public Sorts(FileContext file) {
        this.file = file;
    }

    /** The index of the first argument that is not of its parameter's sort. */
    public OptionalInt violation(List<TypeVariable> parameters, List<Type> arguments) {
        for (int i = 0; i < parameters.size(); i++) {
            Type argument = arguments.get(i);
            boolean fits =
                    switch (parameters.get(i).sort()) {
                        case TYPE -> true;
                        case COMPARABLE -> obstacle(argument).isEmpty();
                        case EFFECT ->
                            argument == InvalidType.INSTANCE
                                    || argument instanceof TypeVariable variable && variable.isEffect()
                                    || ObjectType.carriedBy(argument).isPresent();
                    };
            if (!fits) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    /** The type at which values of this one are compared: for a case, its data type. */
    public Type comparedAs(Type type) {
        if (type instanceof TypeVariable variable) {
            return variable.isComparable() || variable.bound().parents().isEmpty()
                    ? type
                    : comparedAs(variable.bound());
        }
        return structureOf(type).<Type>map(NominalType::asType).orElse(type);
    }

    private static Optional<NominalType> structureOf(Type type) {
        return Ancestors.of(type.parents()).stream()
                .filter(ancestor -> ancestor.declaration()
                        .data()
                        .map(data -> data.declaration() == ancestor.declaration())
                        .orElseGet(() -> ATOMS.stream().anyMatch(name -> Prelude.is(ancestor.asType(), name))
                                || Optional.ofNullable(
                                                ancestor.declaration().methods().get(DataType.PARTS))
                                        .filter(parts -> DataType.givesParts(parts.type()))
                                        .isPresent()))
                .reduce((nearer, farther) -> farther);
    }

    /** What is comparable holds no cell. Nor do those type parameters bring in one that the call was not given. */
    public boolean mayHoldCells(Type type, List<TypeVariable> parameters) {
        return obstacle(type, new Walk(parameters::contains)).isPresent()
                || type.freeVariables().stream().anyMatch(variable -> !parameters.contains(variable));
    }

    /** The part of the type that keeps it from being comparable. */
    public Optional<Type> obstacle(Type type) {
        if (file.trial().isPresent()) {
            file.trial().get().mustCompare(type);
            return Optional.empty();
        }
        return obstacle(type, new Walk(TypeVariable::isComparable));
    }

    private Optional<Type> obstacle(Type type, Walk walk) {
        if (!walk.found().containsKey(type)) {
            walk.found().put(type, sought(type, walk));
        }
        return walk.found().get(type);
    }

    private Optional<Type> sought(Type type, Walk walk) {
        if (file.isTakenAsComparable(type)) {
            return Optional.empty();
        }
        if (type instanceof TypeVariable variable) {
            return walk.isComparable().test(variable)
                    ? Optional.empty()
                    : obstacle(variable.bound(), walk).map(inBound -> type);
        }
        NominalType structure = structureOf(type).orElse(null);
        if (structure == null) {
            return Ancestors.isDamaged(type) ? Optional.empty() : Optional.of(type);
        }
        TypeDeclaration declaration = structure.declaration();
        Map<TypeVariable, Type> inArguments = new LinkedHashMap<>();
        Streams.forEachPair(
                declaration.typeParameters().stream(),
                structure.arguments().stream(),
                (parameter, argument) ->
                        obstacle(argument, walk).ifPresent(found -> inArguments.put(parameter, found)));
        if (declaration.data().isEmpty()) {
            // A `type` of the user's has the method only as the core of a data type, whose uses were checked.
            return inArguments.values().stream()
                    .filter(any -> Prelude.declares(declaration))
                    .findFirst();
        }
        Instance instance = new Instance(
                declaration,
                Set.copyOf(Sets.difference(Set.copyOf(declaration.typeParameters()), inArguments.keySet())));
        return inFields(instance).map(found -> inArguments.getOrDefault(found, found));
    }

    private Optional<Type> inFields(Instance instance) {
        if (refuted.containsKey(instance) || assumed.contains(instance)) {
            return Optional.ofNullable(refuted.get(instance));
        }
        Set<Instance> before = Set.copyOf(assumed);
        assumed.add(instance);
        for (DataType.Case each : instance.declaration().data().orElseThrow().cases()) {
            for (Type field : each.fieldTypes(instance.declaration().typeParameters())) {
                Optional<Type> found = obstacle(field, new Walk(instance.comparable()::contains));
                if (found.isPresent()) {
                    // What was found comparable meanwhile may have rested on this.
                    assumed.retainAll(before);
                    refuted.put(instance, found.get());
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Whether inferred type arguments are of their sorts and within their bounds. If not, that is noted at the place.
     */
    public boolean admit(List<TypeVariable> parameters, List<Type> arguments, Place place) {
        OptionalInt missorted = violation(parameters, arguments);
        Optional<Finding> failure = missorted.isPresent()
                ? Optional.of(new Finding.WrongSort(
                        place, parameters.get(missorted.getAsInt()), arguments.get(missorted.getAsInt())))
                : file.rules()
                        .wellFormedness()
                        .bounds(parameters, arguments)
                        .filter(any -> file.trial().isEmpty())
                        .map(out -> new Finding.OutOfBound(place, out));
        failure.ifPresent(found -> file.note(place.element(), found));
        return failure.isEmpty();
    }
}
