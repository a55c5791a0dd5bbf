package org.eoc.lang.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;

/** Walks up the declared inheritance. It reads no method types, so annotations can use it while they are being read. */
public final class Ancestors {
    private Ancestors() {}

    /** The types and everything that they descend from, each once, nearest first. */
    public static Set<NominalType> of(List<NominalType> types) {
        Set<NominalType> found = new LinkedHashSet<>(types);
        Deque<NominalType> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            for (NominalType parent : waiting.remove().parents()) {
                if (found.add(parent)) {
                    waiting.add(parent);
                }
            }
        }
        return found;
    }

    /** The instances of the declaration among the types and their ancestors. */
    public static List<NominalType> instancesOf(TypeDeclaration declaration, List<NominalType> types) {
        return of(types).stream()
                .filter(ancestor -> ancestor.declaration() == declaration)
                .toList();
    }

    /** Whether one of the types, or an ancestor, gives the method a body. */
    public static boolean define(List<NominalType> types, String method) {
        return of(types).stream()
                .map(ancestor -> ancestor.declaration().methods().get(method))
                .anyMatch(declared -> declared != null && declared.kind() == Kind.DEF);
    }

    /** The topmost declaration of a magic method: a magic method is inherited along one path only. */
    public static Optional<MethodDeclaration> originOfMagic(List<NominalType> types, String method) {
        return of(types).stream()
                .map(ancestor -> ancestor.declaration().methods().get(method))
                .filter(declared -> declared != null && declared.kind() == Kind.MGC)
                .reduce((nearer, farther) -> farther);
    }

    /** Whether an error has cost the type a parent or a method, so that nothing can be said to be missing from it. */
    public static boolean isDamaged(Type type) {
        return type.promoted() == InvalidType.INSTANCE
                || of(type.parents()).stream()
                        .anyMatch(ancestor -> !ancestor.declaration().isComplete());
    }

    /** The type of the items, if the type is a list. */
    public static Optional<Type> elementOf(Type list, Prelude prelude) {
        return list instanceof ObjectType
                ? instancesOf(prelude.declaration("List"), list.parents()).stream()
                        .findFirst()
                        .map(type -> type.arguments().get(0))
                : Optional.empty();
    }
}
