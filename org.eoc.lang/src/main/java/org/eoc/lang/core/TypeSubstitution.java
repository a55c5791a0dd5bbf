package org.eoc.lang.core;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A simultaneous substitution of types for type variables. */
public final class TypeSubstitution {
    public static final TypeSubstitution EMPTY = new TypeSubstitution(Map.of());

    private final Map<TypeVariable, Type> images;

    /** The substitution that this one extends to the binders; null if there are none. */
    private final TypeSubstitution outer;

    private final List<TypeVariable> binders;

    /** What large types have become. A bound is substituted late, and so perhaps on another thread. */
    private volatile Map<ObjectType, ObjectType> done;

    private TypeSubstitution(Map<TypeVariable, Type> images) {
        this(images, null, List.of());
    }

    private TypeSubstitution(Map<TypeVariable, Type> images, TypeSubstitution outer, List<TypeVariable> binders) {
        this.images = images;
        this.outer = outer;
        this.binders = binders;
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
        if (images.isEmpty() && variables.size() == 1) {
            return new TypeSubstitution(Map.of(variables.get(0), types.get(0)));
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
        TypeSubstitution inner = new TypeSubstitution(new HashMap<>(images), this, binders);
        for (TypeVariable binder : binders) {
            inner.images.put(
                    binder, new TypeVariable(binder.name(), binder.sort(), Suppliers.memoize(() -> binder.bound()
                            .substitute(inner))));
        }
        return inner;
    }

    /** The fresh variables that {@link #under} made for the binders. */
    public List<TypeVariable> renamed(List<TypeVariable> binders) {
        return Mapping.of(binders, binder -> (TypeVariable) images.get(binder));
    }

    public List<Type> apply(List<? extends Type> types) {
        return Mapping.of(types, type -> type.substitute(this));
    }

    public List<Type> boundsOf(List<TypeVariable> variables) {
        return Mapping.of(variables, variable -> variable.bound().substitute(this));
    }

    ObjectType once(ObjectType type, Supplier<ObjectType> image) {
        if (outer != null && !type.mentions(binders)) {
            return outer.once(type, image);
        }
        Map<ObjectType, ObjectType> known = done;
        if (known == null) {
            known = new ConcurrentHashMap<>();
            done = known;
        }
        ObjectType found = known.get(type);
        if (found == null) {
            found = image.get();
            known.put(type, found);
        }
        return found;
    }

    boolean isEmpty() {
        return images.isEmpty();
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
