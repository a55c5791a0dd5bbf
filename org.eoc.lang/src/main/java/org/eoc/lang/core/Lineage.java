package org.eoc.lang.core;

import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parents whose type arguments are read only when something needs them. A type argument may name the very type whose
 * parent it is part of, so what an annotation leaves out is looked up here, and never in parents that are half read.
 *
 * @param parents the first instance of each declaration
 * @param complete false where an error has cost a parent
 */
public record Lineage(List<Parent> parents, boolean complete) {
    public static final Lineage NONE = new Lineage(List.of(), true);
    public static final Lineage BROKEN = new Lineage(List.of(), false);

    /** A declaration, with its type argument for each index. */
    public record Parent(TypeDeclaration declaration, IntFunction<Type> argument) {
        /** For a part of the declaration that has these free variables. */
        public TypeSubstitution instantiation(Set<TypeVariable> mentioned) {
            return substitution(declaration.typeParameters(), argument, mentioned);
        }

        Parent with(List<TypeVariable> parameters, IntFunction<Type> arguments) {
            List<Supplier<Type>> own = IntStream.range(
                            0, declaration.typeParameters().size())
                    .<Supplier<Type>>mapToObj(i -> Suppliers.memoize(() -> {
                        Type written = argument.apply(i);
                        return written.substitute(substitution(parameters, arguments, written.freeVariables()));
                    }))
                    .toList();
            return new Parent(declaration, i -> own.get(i).get());
        }

        private List<Parent> parents() {
            return declaration
                    .lineage()
                    .with(declaration.typeParameters(), argument)
                    .parents();
        }
    }

    public Lineage {
        Set<TypeDeclaration> seen = new HashSet<>();
        parents = parents.stream()
                .filter(parent -> seen.add(parent.declaration()))
                .toList();
    }

    public static Lineage of(List<NominalType> parents) {
        return of(new TypeDeclaration.Ancestry(parents, true));
    }

    /** Of parents that have been read. */
    public static Lineage of(TypeDeclaration.Ancestry ancestry) {
        return new Lineage(
                Mapping.of(ancestry.parents(), parent -> new Parent(parent.declaration(), parent.arguments()::get)),
                ancestry.complete());
    }

    public Lineage and(Lineage other) {
        return new Lineage(
                Stream.concat(parents.stream(), other.parents.stream()).toList(), complete && other.complete);
    }

    /** With the arguments in place of the parameters. */
    public Lineage with(List<TypeVariable> parameters, IntFunction<Type> arguments) {
        return parameters.isEmpty()
                ? this
                : new Lineage(Mapping.of(parents, parent -> parent.with(parameters, arguments)), complete);
    }

    /** The ancestor whose declaration of the method is inherited. */
    public Optional<Parent> declarerOf(String method) {
        return declarerOf(method, parents, new HashSet<>());
    }

    private static Optional<Parent> declarerOf(String method, List<Parent> parents, Set<TypeDeclaration> seen) {
        for (Parent parent : parents) {
            if (parent.declaration().methods().containsKey(method)) {
                return Optional.of(parent);
            }
            Optional<Parent> above =
                    seen.add(parent.declaration()) ? declarerOf(method, parent.parents(), seen) : Optional.empty();
            if (above.isPresent()) {
                return above;
            }
        }
        return Optional.empty();
    }

    /** For each magic method, inherited ones too, the nearest ancestor that declares it. */
    public Map<String, Parent> magicMethods() {
        Map<String, Parent> declarers = new LinkedHashMap<>();
        Set<TypeDeclaration> seen = new HashSet<>();
        Deque<Parent> waiting = new ArrayDeque<>(parents);
        while (!waiting.isEmpty()) {
            Parent next = waiting.remove();
            if (seen.add(next.declaration())) {
                next.declaration().methods().values().stream()
                        .filter(method -> method.kind() == Kind.MGC)
                        .forEach(method -> declarers.putIfAbsent(method.name(), next));
                waiting.addAll(next.parents());
            }
        }
        return declarers;
    }

    private static TypeSubstitution substitution(
            List<TypeVariable> parameters, IntFunction<Type> arguments, Set<TypeVariable> mentioned) {
        Map<TypeVariable, Type> images = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            if (mentioned.contains(parameters.get(i))) {
                images.put(parameters.get(i), arguments.apply(i));
            }
        }
        return TypeSubstitution.of(images);
    }
}
