package org.eoc.lang.elaboration.declarations;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.Nodes;

/** The type variable of each written type parameter. */
public final class TypeParameters {
    private final FileContext file;
    private final Function<TypeExpr, Type> reader;
    private final Map<TypeParam, TypeVariable> variables = new HashMap<>();
    private final Map<TypeVariable, TypeParam> unread = new LinkedHashMap<>();
    private final Map<TypeParam, OnDemand<Type>> readings = new HashMap<>();
    private final Map<TypeParam, Type> bounds = new HashMap<>();
    private final ListMultimap<TypeParam, Type> earlierBounds = ArrayListMultimap.create();

    TypeParameters(FileContext file, Function<TypeExpr, Type> reader) {
        this.file = file;
        this.reader = reader;
    }

    public List<TypeVariable> of(List<TypeParam> nodes) {
        return Mapping.of(nodes, this::of);
    }

    public TypeVariable of(TypeParam node) {
        TypeVariable variable = variables.get(node);
        if (variable == null) {
            TypeVariable.Sort sort = node.isEffect()
                    ? TypeVariable.Sort.EFFECT
                    : node.isComparable()
                                    || Nodes.isMemberOfMonad(node.eContainer())
                                            && Nodes.merges((MonadDecl)
                                                    node.eContainer().eContainer())
                            ? TypeVariable.Sort.COMPARABLE
                            : TypeVariable.Sort.TYPE;
            int version = earlierBounds.get(node).size();
            Supplier<Type> bound = node.isEffect()
                    ? Suppliers.memoize(() -> file.prelude().carrier(Effect.ANY))
                    : () -> version == earlierBounds.get(node).size()
                            ? boundOf(node)
                            : earlierBounds.get(node).get(version);
            variable = new TypeVariable(Objects.requireNonNullElse(node.getName(), Variable.WILDCARD), sort, bound);
            bind(node, variable);
            if (node.getBound() != null && !node.isEffect()) {
                unread.put(variable, node);
            }
        }
        return variable;
    }

    /** For a clause, whose type parameters have the method's bounds. */
    public void bind(TypeParam node, TypeVariable variable) {
        variables.put(node, variable);
        file.table().put(node, variable, Effect.PURE);
    }

    /** For a parameter within an expression that is to be elaborated again: its bound may mention what is made anew. */
    public void forget(TypeParam node) {
        unread.remove(variables.remove(node));
        // The rules still hold types with the old variable. With the new bound, they would equal the new types.
        earlierBounds.put(node, Objects.requireNonNullElse(bounds.remove(node), ObjectType.OBJECT));
    }

    /** Reads the bounds that nothing has asked for. A bound may bring further type parameters. */
    void readBounds() {
        while (!unread.isEmpty()) {
            List.copyOf(unread.values()).forEach(this::boundOf);
        }
    }

    /** The variable's bound as it is written, unless it has been read. */
    Optional<TypeExpr> unreadBound(TypeVariable variable) {
        return Optional.ofNullable(unread.get(variable)).map(TypeParam::getBound);
    }

    private Type boundOf(TypeParam node) {
        if (node.getBound() == null) {
            return ObjectType.OBJECT;
        }
        if (readings.containsKey(node)) {
            return readings.get(node).get();
        }
        if (!bounds.containsKey(node)) {
            OnDemand<Type> reading = new OnDemand<>(
                    file,
                    node,
                    Code.CYCLIC_DEFINITION,
                    () -> reader.apply(node.getBound()),
                    () -> InvalidType.INSTANCE);
            readings.put(node, reading);
            bounds.put(node, reading.get());
            readings.remove(node);
            unread.remove(of(node));
            breakCycle(node);
        }
        return bounds.get(node);
    }

    /** A chain that reaches a bound which is still being read is followed again from there. */
    private void breakCycle(TypeParam node) {
        TypeVariable variable = of(node);
        Set<Type> chain = new HashSet<>();
        Type bound = variable;
        while (bound instanceof TypeVariable next && !readings.containsKey(unread.get(next)) && chain.add(next)) {
            bound = next.bound();
        }
        if (bound == variable) {
            bounds.put(node, InvalidType.INSTANCE);
            TypeParam first = Nodes.typeParamsOf(node.eContainer()).stream()
                    .filter(other -> chain.contains(of(other)))
                    .findFirst()
                    .orElse(node);
            file.note(first, Finding.Gap.OWN_BOUND);
        }
    }
}
