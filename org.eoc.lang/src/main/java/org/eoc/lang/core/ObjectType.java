package org.eoc.lang.core;

import com.google.common.collect.ImmutableMap;
import com.google.common.math.IntMath;
import java.lang.ref.WeakReference;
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

    /** Shared parts can make a type exponentially larger than its text. Above this size, no part is walked twice. */
    public static final int LARGE = 256;

    private final List<NominalType> parents;
    private final Map<String, MethodSignature> methods;
    private final Extent extent = new Extent();
    private final int hash;

    /**
     * A large type that this one was found equal to. It is weak, or an imported type would keep old versions of its
     * importers alive. Two threads may both set it, which does no harm.
     */
    private WeakReference<ObjectType> twin;

    public ObjectType(List<NominalType> parents, Map<String, MethodSignature> methods) {
        this.parents = List.copyOf(parents);
        this.methods = ImmutableMap.copyOf(methods);
        for (NominalType parent : parents) {
            extent.add(parent.extent());
        }
        methods.forEach((name, method) -> extent.add(method.type().extent()));
        this.hash = 31 * (31 * this.parents.hashCode() + this.methods.hashCode()) + extent.height();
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

    /** The type of {@code apply}, if this is a function type as the arrow writes it. */
    public Optional<MethodType> asFunction() {
        return applyOf(Kind.ABS);
    }

    /**
     * The same for the type of a {@code fun}, which defines its {@code apply}, and so is just below a function type.
     */
    public Optional<MethodType> asLiteralFunction() {
        return applyOf(Kind.DEF);
    }

    private Optional<MethodType> applyOf(Kind kind) {
        return Optional.ofNullable(parents.isEmpty() && methods.size() == 1 ? methods.get(APPLY) : null)
                .filter(apply ->
                        apply.kind() == kind && apply.type().typeParameters().isEmpty())
                .map(MethodSignature::type);
    }

    /** The effect that the type carries as a type argument, if it is {@code () -> Unit ! E}. */
    public static Optional<Effect> carriedBy(Type type) {
        return (type instanceof ObjectType object ? object.asFunction() : Optional.<MethodType>empty())
                .filter(apply -> apply.parameters().isEmpty() && Prelude.is(apply.result(), "Unit"))
                .map(MethodType::effect);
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
    public int size() {
        return IntMath.saturatedAdd(extent.size(), 1);
    }

    @Override
    public ObjectType substitute(TypeSubstitution substitution) {
        if (!substitution.touches(freeVariables())) {
            return this;
        }
        return size() > LARGE ? substitution.once(this, () -> rebuilt(substitution)) : rebuilt(substitution);
    }

    private ObjectType rebuilt(TypeSubstitution substitution) {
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
        if (!(other instanceof ObjectType that) || hash != that.hash) {
            return false;
        }
        ObjectType own = representative();
        ObjectType theirs = that.representative();
        if (own == theirs) {
            return true;
        }
        boolean equal = parents.equals(that.parents) && methods.equals(that.methods);
        if (equal && size() > LARGE) {
            own.join(theirs);
            theirs.join(own);
        }
        return equal;
    }

    private ObjectType representative() {
        WeakReference<ObjectType> link = twin;
        ObjectType next = link == null ? null : link.get();
        return next == null ? this : next.representative();
    }

    /** Links lead one way in a fixed order, so they never form a cycle. */
    private void join(ObjectType other) {
        if (System.identityHashCode(other) < System.identityHashCode(this)) {
            twin = new WeakReference<>(other);
        }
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
