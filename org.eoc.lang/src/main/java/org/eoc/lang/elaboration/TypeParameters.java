package org.eoc.lang.elaboration;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.Nodes;

/** The type variable of each written type parameter. */
final class TypeParameters {
    private final Elaborator file;
    private final Map<TypeParam, TypeVariable> variables = new HashMap<>();
    private final Map<TypeParam, Type> bounds = new HashMap<>();

    TypeParameters(Elaborator file) {
        this.file = file;
    }

    List<TypeVariable> of(List<TypeParam> nodes) {
        return Mapping.of(nodes, this::of);
    }

    TypeVariable of(TypeParam node) {
        TypeVariable variable = variables.get(node);
        if (variable == null) {
            variable = new TypeVariable(
                    Objects.requireNonNullElse(node.getName(), Variable.WILDCARD), () -> boundOf(node));
            bind(node, variable);
        }
        return variable;
    }

    /** For a clause, whose type parameters have the method's bounds. */
    void bind(TypeParam node, TypeVariable variable) {
        variables.put(node, variable);
        file.table().put(node, variable, Effect.PURE);
    }

    private Type boundOf(TypeParam node) {
        if (!bounds.containsKey(node)) {
            // A bound may mention its variable's effects, as in `E <: Exception { abs retry(): Int ! E.throw }`.
            // While it is being read, its parents stand in for it: they have all the magic methods.
            bounds.put(node, ObjectType.OBJECT);
            if (node.getBound() instanceof ObjectTypeExpr written && written.isBraced()) {
                bounds.put(node, new ObjectType(file.typeDeclarations().outlines(written.getParents()), Map.of()));
            }
            if (node.getBound() != null) {
                bounds.put(node, file.annotations().type(node.getBound()));
                breakCycle(node);
            }
        }
        return bounds.get(node);
    }

    private void breakCycle(TypeParam node) {
        TypeVariable variable = of(node);
        Set<Type> chain = new HashSet<>();
        Type bound = variable;
        while (bound instanceof TypeVariable next && chain.add(next)) {
            bound = next.bound();
        }
        if (bound == variable) {
            bounds.put(node, InvalidType.INSTANCE);
            TypeParam first = Nodes.typeParamsOf(node.eContainer()).stream()
                    .filter(other -> chain.contains(of(other)))
                    .findFirst()
                    .orElse(node);
            file.report(Code.CYCLIC_DEFINITION, file.nameSpan(first), "`" + first.getName() + "` is its own bound");
        }
    }
}
