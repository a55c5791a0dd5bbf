package org.eoc.lang.elaboration.inference;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.Blanks;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Signatures;

/** Finds the type that several expressions have in common. */
public record Joins(FileContext file) {
    /** A method of a nominal type can give that type again, so joining results need not end. */
    private static final int DEEPEST_BY_STRUCTURE = 4;

    /**
     * The one that is above all the others; or else their least common nominal supertypes, with their common methods.
     */
    public Type join(List<Type> all) {
        return join(all, 0);
    }

    private Type join(List<Type> all, int depth) {
        Set<Type> types = new LinkedHashSet<>(all);
        if (types.size() == 1) {
            return all.get(0);
        }
        if (types.contains(InvalidType.INSTANCE)) {
            return InvalidType.INSTANCE;
        }
        Optional<Blanks> trial = file.trial().filter(blanks -> Iterables.any(types, blanks::occurIn));
        if (trial.isPresent()) {
            return inTrial(all, trial.get());
        }
        Type highest = types.stream()
                .reduce((best, next) -> file.isSubtype(next, best) || !file.isSubtype(best, next) ? best : next)
                .orElseThrow();
        Optional<Type> aboveAll = Stream.concat(Stream.of(highest), types.stream())
                .filter(candidate -> isAboveAll(candidate, types))
                .findFirst();
        return aboveAll.orElseGet(() ->
                withCommonMethods(least(highest, ancestor -> isAboveAll(ancestor.asType(), types)), types, depth));
    }

    /** The types are taken to agree, and the first that has blanks stands for all. */
    private Type inTrial(List<Type> types, Blanks blanks) {
        Type first = widened(Iterables.find(types, blanks::occurIn));
        types.forEach(type -> blanks.relate(type, first));
        return first;
    }

    /** Each method that one of the types has of its own, and all have with the same parameters. */
    private Type withCommonMethods(Type nominal, Set<Type> types, int depth) {
        if (depth > DEEPEST_BY_STRUCTURE) {
            return nominal;
        }
        Signatures signatures = file.rules().signatures();
        Map<String, MethodSignature> common = new LinkedHashMap<>();
        types.stream()
                .flatMap(type -> type.promoted() instanceof ObjectType object
                        ? object.methods().keySet().stream()
                        : Stream.empty())
                .distinct()
                .filter(name -> signatures.method(nominal, name).isEmpty())
                .forEach(name -> {
                    List<MethodType> offered = types.stream()
                            .flatMap(type -> signatures.method(type, name).stream())
                            .filter(method -> !method.isMagic())
                            .map(MethodSignature::type)
                            .toList();
                    if (offered.size() == types.size()
                            && offered.stream()
                                    .allMatch(method -> file.rules().subtyping().haveSameInputs(offered.get(0), method))
                            && file.dialect().sharpens()) {
                        common.put(name, new MethodSignature(Kind.ABS, joinOfMethods(offered, depth)));
                    }
                });
        return common.isEmpty() ? nominal : new ObjectType(nominal.parents(), common);
    }

    private MethodType joinOfMethods(List<MethodType> methods, int depth) {
        MethodType first = methods.get(0);
        List<MethodType> aligned = Mapping.of(methods, method -> method.instantiate(first.typeParameters()));
        List<Type> results = Mapping.of(aligned, MethodType::result);
        Effect effect = aligned.stream().map(MethodType::effect).reduce(Effect.PURE, Effect::union);
        MethodType joined = new MethodType(
                first.typeParameters(),
                first.parameterNames(),
                first.parameters(),
                join(results, depth + 1),
                file.rules().subtyping().minimal(effect));
        return first.origin().map(joined::declaredAt).orElse(joined);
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

    /**
     * A case to its data type, as {@code True} to {@code Bool}, and a {@code fun} to its function type. Any other type
     * stays.
     */
    public Type widened(Type type) {
        if (type instanceof ObjectType object
                && file.dialect().isSharp()
                && object.asLiteralFunction().isPresent()) {
            return ObjectType.function(object.asLiteralFunction().get());
        }
        if (type instanceof ObjectType object && object.parents().size() == 1) {
            NominalType only = object.parents().get(0);
            boolean addsNothing = object.methods().keySet().stream()
                    .allMatch(
                            name -> file.rules().signatures().method(only, name).isPresent());
            if (addsNothing && widens(only.declaration(), object.methods().isEmpty())) {
                return only.parents().get(0).asType();
            }
        }
        return type;
    }

    /** An object literal of {@code Some} or {@code Cons} keeps its type, as it did in version 1. */
    private boolean widens(TypeDeclaration declaration, boolean isBare) {
        return declaration.role() == TypeDeclaration.Role.CASE
                || file.prelude().widens(declaration)
                || isBare
                        && declaration
                                .data()
                                .filter(data -> data.declaration() != declaration)
                                .isPresent()
                        && file.dialect().sharpens();
    }
}
