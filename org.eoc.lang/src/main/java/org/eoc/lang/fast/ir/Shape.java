package org.eoc.lang.fast.ir;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.fast.runtime.Layout;
import org.eoc.lang.fast.runtime.Skeleton;

/** The objects that one literal makes, or the handlers that one {@code try} does. Each shape becomes a class. */
public final class Shape {
    private final int id;
    private final ObjectValue template;
    private final List<Name> captured;
    private final List<Repr> parts;
    private final Layout layout;
    private final ObjectType type;
    private final Map<String, MethodDefinition> methods;

    Shape(int id, ObjectValue template, List<Name> captured, List<Repr> parts, Supplier<Skeleton> skeleton) {
        this.id = id;
        this.template = template;
        this.captured = captured;
        this.parts = parts;
        this.layout = new Layout(template, captured, skeleton);
        this.type = template.type();
        this.methods = Maps.uniqueIndex(template.methods(), MethodDefinition::name);
    }

    public int id() {
        return id;
    }

    public ObjectValue template() {
        return template;
    }

    public ObjectType type() {
        return type;
    }

    /** A method of the literal itself. */
    public Optional<MethodDefinition> method(String name) {
        return Optional.ofNullable(methods.get(name));
    }

    public List<Name> captured() {
        return captured;
    }

    public List<Repr> parts() {
        return parts;
    }

    /** Whether the parts are too many for a constructor, and so lie in one tuple. */
    public boolean isBundled() {
        return parts.size() > Unit.MOST_OPERANDS;
    }

    /** Those of the generated class. */
    public List<Repr> fields() {
        return isBundled() ? List.of(Repr.REF) : parts;
    }

    public Layout layout() {
        return layout;
    }
}
