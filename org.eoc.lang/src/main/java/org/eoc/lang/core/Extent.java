package org.eoc.lang.core;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the free variables, the height and the size of a type from those of its parts. */
final class Extent {
    private Set<TypeVariable> variables = Set.of();
    private int height;
    private int size;

    Extent add(Extent part) {
        return add(part.variables, part.height, part.size);
    }

    Extent add(Set<TypeVariable> more, int partHeight, int partSize) {
        height = Math.max(height, partHeight);
        size = IntMath.saturatedAdd(size, partSize);
        if (variables.isEmpty()) {
            variables = more;
        } else if (!variables.containsAll(more)) {
            Set<TypeVariable> union = new LinkedHashSet<>(variables);
            union.addAll(more);
            variables = Collections.unmodifiableSet(union);
        }
        return this;
    }

    Extent add(Type type) {
        return add(type.freeVariables(), type.height(), type.size());
    }

    Extent addAll(List<? extends Type> types) {
        for (int i = 0; i < types.size(); i++) {
            add(types.get(i));
        }
        return this;
    }

    Extent add(Effect effect) {
        effect.calls().forEach(call -> add(call.receiver()).addAll(call.typeArguments()));
        return this;
    }

    Extent bind(List<TypeVariable> binders) {
        if (!binders.isEmpty()) {
            binders.forEach(binder -> add(binder.bound()));
            variables = binders.containsAll(variables)
                    ? Set.of()
                    : ImmutableSet.copyOf(Sets.filter(variables, variable -> !binders.contains(variable)));
        }
        return this;
    }

    Set<TypeVariable> variables() {
        return variables;
    }

    int size() {
        return size;
    }

    int height() {
        return height;
    }
}
