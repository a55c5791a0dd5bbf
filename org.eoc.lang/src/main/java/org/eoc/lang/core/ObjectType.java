package org.eoc.lang.core;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** {@code N1 & N2 { signature }}: an intersection of nominal types with a structural part. */
public final class ObjectType implements Type {
    public static final ObjectType OBJECT = new ObjectType(List.of(), Map.of());

    /** The one method of a function. */
    public static final String APPLY = "apply";

    private final List<NominalType> parents;
    private final Map<String, MethodSignature> methods;
    private final Extent extent = new Extent();
    private final int hash;

    public ObjectType(List<NominalType> parents, Map<String, MethodSignature> methods) {
        this.parents = List.copyOf(parents);
        this.methods = ImmutableMap.copyOf(methods);
        for (NominalType parent : parents) {
            extent.add(parent.freeVariables(), parent.height());
        }
        methods.forEach((name, method) ->
                extent.add(method.type().freeVariables(), method.type().height()));
        this.hash = 31 * this.parents.hashCode() + this.methods.hashCode();
    }

    /** The same as the constructor, but a type that is one nominal type and no more is shared. */
    public static ObjectType of(List<NominalType> parents, Map<String, MethodSignature> methods) {
        return parents.size() == 1 && methods.isEmpty() ? parents.get(0).asType() : new ObjectType(parents, methods);
    }

    public static ObjectType function(MethodType type) {
        return new ObjectType(List.of(), Map.of(APPLY, new MethodSignature(Kind.ABS, type)));
    }

    @Override
    public List<NominalType> parents() {
        return parents;
    }

    /** The type's own methods, without the inherited ones. */
    public Map<String, MethodSignature> methods() {
        return methods;
    }

    /** The nominal type that this is, if it is no more than one. */
    public Optional<NominalType> asNominal() {
        return parents.size() == 1 && methods.isEmpty() ? Optional.of(parents.get(0)) : Optional.empty();
    }

    public boolean isTop() {
        return parents.isEmpty() && methods.isEmpty();
    }

    @Override
    public Set<TypeVariable> freeVariables() {
        return extent.variables();
    }

    @Override
    public int height() {
        return extent.height() + 1;
    }

    @Override
    public ObjectType substitute(TypeSubstitution substitution) {
        if (!substitution.touches(freeVariables())) {
            return this;
        }
        return map(parent -> parent.substitute(substitution), type -> type.substitute(substitution));
    }

    public ObjectType map(UnaryOperator<NominalType> onParent, UnaryOperator<MethodType> onMethod) {
        if (methods.isEmpty()) {
            return of(Mapping.of(parents, onParent), methods);
        }
        Map<String, MethodSignature> mapped = new LinkedHashMap<>();
        methods.forEach(
                (name, method) -> mapped.put(name, new MethodSignature(method.kind(), onMethod.apply(method.type()))));
        return of(Mapping.of(parents, onParent), mapped);
    }

    /** Syntactic equality. The language's equality is mutual subtyping. */
    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof ObjectType that
                        && hash == that.hash
                        && parents.equals(that.parents)
                        && methods.equals(that.methods);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return TypePrinter.print(this);
    }
}
