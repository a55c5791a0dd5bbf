package org.eoc.lang.core;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A simultaneous substitution of types for type variables. */
public final class TypeSubstitution {
    public static final TypeSubstitution EMPTY = new TypeSubstitution(Map.of());

    private final Map<TypeVariable, Type> images;

    private TypeSubstitution(Map<TypeVariable, Type> images) {
        this.images = images;
    }

    public static TypeSubstitution of(Map<TypeVariable, ? extends Type> images) {
        return new TypeSubstitution(Map.copyOf(images));
    }

    public static TypeSubstitution of(List<TypeVariable> variables, List<? extends Type> types) {
        return EMPTY.with(variables, types);
    }

    public TypeSubstitution with(List<TypeVariable> variables, List<? extends Type> types) {
        if (variables.isEmpty()) {
            return this;
        }
        Map<TypeVariable, Type> extended = new HashMap<>(images);
        for (int i = 0; i < variables.size(); i++) {
            extended.put(variables.get(i), types.get(i));
        }
        return new TypeSubstitution(extended);
    }

    /** The substitution to use under the binders: it also renames them to fresh variables with substituted bounds. */
    public TypeSubstitution under(List<TypeVariable> binders) {
        if (binders.isEmpty()) {
            return this;
        }
        TypeSubstitution inner = new TypeSubstitution(new HashMap<>(images));
        for (TypeVariable binder : binders) {
            inner.images.put(
                    binder,
                    new TypeVariable(
                            binder.name(),
                            Suppliers.memoize(() -> binder.bound().substitute(inner))));
        }
        return inner;
    }

    /** The fresh variables that {@link #under} made for the binders. */
    public List<TypeVariable> renamed(List<TypeVariable> binders) {
        return binders.stream().map(binder -> (TypeVariable) images.get(binder)).toList();
    }

    public List<Type> apply(List<? extends Type> types) {
        return types.isEmpty()
                ? List.of()
                : types.stream().map(type -> type.substitute(this)).toList();
    }

    public List<Type> boundsOf(List<TypeVariable> variables) {
        return variables.stream()
                .map(variable -> variable.bound().substitute(this))
                .toList();
    }

    Type imageOf(TypeVariable variable) {
        return images.getOrDefault(variable, variable);
    }

    boolean replaces(TypeVariable variable) {
        return images.containsKey(variable);
    }

    boolean touches(Set<TypeVariable> variables) {
        for (TypeVariable variable : variables) {
            if (images.containsKey(variable)) {
                return true;
            }
        }
        return false;
    }
}
