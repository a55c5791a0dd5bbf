package org.eoc.lang.rules;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;

/**
 * The figure "Extraction of type-and-effect information", one method at a time. The conditions under which the
 * two sums are defined are in {@link SignatureSums}.
 */
public final class Signatures {
    private final Map<Key, Optional<MethodSignature>> declared = new HashMap<>();
    private final Map<TypeDeclaration, Map<TypeDeclaration, List<NominalType>>> ancestors = new HashMap<>();

    private record Key(TypeDeclaration declaration, String method) {

        // Written out, since a record's own two are slow to link at start-up.
        @Override
        public boolean equals(Object other) {
            return other instanceof Key that && declaration.equals(that.declaration) && method.equals(that.method);
        }

        @Override
        public int hashCode() {
            return Objects.hash(declaration, method);
        }
    }

    /** (obj-sig). A type variable has its bound's signature. */
    public Optional<MethodSignature> method(Type type, String name) {
        if (!(type.promoted() instanceof ObjectType object)) {
            return Optional.empty();
        }
        MethodSignature own = object.methods().get(name);
        return own != null ? Optional.of(own) : inherited(object.parents(), name);
    }

    /** (ntypes-sig): the symmetric sum, over all parents at once (repair 4). */
    public Optional<MethodSignature> inherited(List<NominalType> parents, String name) {
        if (parents.size() <= 1) {
            return parents.isEmpty() ? Optional.empty() : method(parents.get(0), name);
        }
        List<MethodSignature> offered = parents.stream()
                .flatMap(parent -> method(parent, name).stream())
                .toList();
        if (offered.size() <= 1 || offered.get(0).isMagic()) {
            return offered.stream().findFirst();
        }
        long definitions =
                offered.stream().filter(method -> method.kind() == Kind.DEF).count();
        return Optional.of(new MethodSignature(
                definitions == 1 ? Kind.DEF : Kind.ABS, offered.get(0).type()));
    }

    /** (ntype-sig). */
    public Optional<MethodSignature> method(NominalType type, String name) {
        Optional<MethodSignature> found = method(type.declaration(), name);
        return type.arguments().isEmpty() ? found : found.map(method -> method.substitute(type.instantiation()));
    }

    /** (tdec-sig): the right-preferential sum. */
    private Optional<MethodSignature> method(TypeDeclaration declaration, String name) {
        MethodDeclaration own = declaration.methods().get(name);
        if (own != null) {
            return Optional.of(own.signature());
        }
        Key key = new Key(declaration, name);
        Optional<MethodSignature> known = declared.get(key);
        if (known == null) {
            known = inherited(declaration.parents(), name);
            declared.put(key, known);
        }
        return known;
    }

    /** The types that the type's ancestors declare for the method, nearest first. */
    List<MethodType> declarations(Type type, String name) {
        return Ancestors.of(type.parents()).stream()
                .filter(ancestor -> ancestor.declaration().methods().containsKey(name))
                .map(ancestor -> method(ancestor, name).orElseThrow().type())
                .toList();
    }

    /**
     * Repair 6: the ancestors that declare the method, as far up as a subtype must be held to them. A declaration
     * that mentions no type parameter of its owner has been held to those above it, whatever the type arguments.
     */
    List<NominalType> declarers(List<NominalType> parents, String name) {
        Traverser<NominalType> upwards = Traverser.forGraph(type -> {
            MethodDeclaration own = type.declaration().methods().get(name);
            boolean climbs = own == null
                    ? method(type.declaration(), name).isPresent()
                    : !own.type().freeVariables().isEmpty();
            return climbs ? type.parents() : List.of();
        });
        return Streams.stream(upwards.breadthFirst(parents))
                .filter(type -> type.declaration().methods().containsKey(name))
                .toList();
    }

    /** The domain of the type's signature: its own methods first, then the nearest inherited ones. */
    public Set<String> names(Type type) {
        Set<String> names = new LinkedHashSet<>();
        if (type.promoted() instanceof ObjectType object) {
            names.addAll(object.methods().keySet());
            Ancestors.of(object.parents())
                    .forEach(ancestor ->
                            names.addAll(ancestor.declaration().methods().keySet()));
        }
        return names;
    }

    /** The type's <em>nominal type for</em> a magic method: the one parent that has it. */
    public Optional<NominalType> nominalFor(Type type, String name) {
        return type.parents().stream()
                .filter(parent -> method(parent, name).isPresent())
                .findFirst();
    }

    public boolean isMagic(CallEffect call) {
        return method(call.receiver(), call.method())
                .filter(MethodSignature::isMagic)
                .isPresent();
    }

    /** Whether (simplify-non-mgc) applies. */
    boolean unfolds(CallEffect call) {
        return call.receiver() instanceof ObjectType && !isMagic(call);
    }

    /** The instances of the declaration that the type descends from. */
    public List<NominalType> liftedTo(TypeDeclaration declaration, NominalType type) {
        if (type.declaration() == declaration) {
            return List.of(type);
        }
        Map<TypeDeclaration, List<NominalType>> generic = ancestors.get(type.declaration());
        if (generic == null) {
            generic = Ancestors.of(type.declaration().parents()).stream()
                    .collect(Collectors.groupingBy(NominalType::declaration));
            ancestors.put(type.declaration(), generic);
        }
        return Mapping.of(
                generic.getOrDefault(declaration, List.of()), found -> found.substitute(type.instantiation()));
    }
}
