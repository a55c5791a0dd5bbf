package org.eoc.lang.fast.runtime;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eoc.api.monad.Task;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Substitution;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.reduction.DynamicTypes;
import org.eoc.lang.reduction.Structure;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;

/** Ties the instances of one generated class to the object of the core that they stand for. */
public final class Layout {
    private final ObjectValue template;
    private final List<Name> captured;
    private final Map<Type, Boolean> instanceOf = new IdentityHashMap<>();
    private final Supplier<Skeleton> skeleton;
    private Function<Object[], Instance> constructor;
    private Boolean hasShow;
    private Structure structure;
    private Structure writtenAs;

    /**
     * The template's free names are the captured ones. A handler's template is the empty object. Only a run that merges
     * branches asks for the skeleton.
     */
    public Layout(ObjectValue template, List<Name> captured, Supplier<Skeleton> skeleton) {
        this.template = template;
        this.captured = captured;
        this.skeleton = Suppliers.memoize(skeleton::get);
    }

    public void link(Function<Object[], Instance> generated) {
        constructor = generated;
    }

    public Instance instantiate(Object... parts) {
        return constructor.apply(parts);
    }

    /** An instance of a template whose methods only give what it holds: the values are in the order of the methods. */
    Instance holding(Object... values) {
        Object[] parts = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            parts[
                    captured.indexOf(
                            (Variable) Data.heldBy(template.methods().get(i)).orElseThrow())] = values[i];
        }
        return instantiate(parts);
    }

    Structure structure(DynamicTypes types) {
        if (structure == null) {
            structure = types.structureOf(template.type());
        }
        return structure;
    }

    Structure writtenAs(Instance instance, DynamicTypes types) {
        if (writtenAs != null) {
            return writtenAs;
        }
        Structure answer = types.writtenAs(template.type().substitute(typesOf(instance)));
        hasShow(instance, types);
        writtenAs = hasShow == null ? null : answer;
        return answer;
    }

    Skeleton skeleton() {
        return skeleton.get();
    }

    /** What {@link #instantiate} was given. A wide object keeps it all in one tuple. */
    Object[] capturedBy(Instance instance) {
        Object[] fields = instance.parts();
        return fields.length == captured.size() ? fields : ((Tuple) fields[0]).items();
    }

    /** The value as the reference stepper would have it, for printing. */
    public static Value reify(Object value) {
        if (value instanceof Instance instance) {
            return instance.layout().template.substitute(instance.layout().substitution(instance));
        }
        if (value instanceof Cell cell) {
            return new RefValue(cell.address(), cell.content().resolved());
        }
        if (value instanceof Task) {
            return new StringValue("<task>");
        }
        return value instanceof String text
                ? new StringValue(text)
                : new IntValue(Ints.whole(Ints.small(value), Ints.big(value)));
    }

    private Substitution substitution(Instance instance) {
        Substitution substitution = Substitution.of(typesOf(instance));
        Object[] parts = capturedBy(instance);
        for (int i = 0; i < parts.length; i++) {
            substitution = captured.get(i) instanceof Variable variable
                    ? substitution.with(variable, reify(parts[i]))
                    : substitution;
        }
        return substitution;
    }

    private TypeSubstitution typesOf(Instance instance) {
        Map<TypeVariable, Type> types = new HashMap<>();
        Object[] parts = capturedBy(instance);
        for (int i = 0; i < parts.length; i++) {
            if (captured.get(i) instanceof TypeVariable variable) {
                types.put(variable, ((TypeValue) parts[i]).resolved());
            }
        }
        return TypeSubstitution.of(types);
    }

    /** The answer is the same for every instance, unless {@code show}'s own type mentions what they captured. */
    boolean hasShow(Instance instance, DynamicTypes types) {
        if (hasShow != null) {
            return hasShow;
        }
        boolean answer = types.hasShow(template.type().substitute(typesOf(instance)));
        if (new Rules()
                .signatures()
                .method(template.type(), "show")
                .filter(show -> !show.type().freeVariables().isEmpty())
                .isEmpty()) {
            hasShow = answer;
        }
        return answer;
    }

    /** The paper's {@code v instanceof N}. The answer is kept where it cannot depend on the instance. */
    boolean isInstance(Instance instance, TypeValue type, Span clause, DynamicTypes types) {
        Boolean known = instanceOf.get(type.resolved());
        if (known != null) {
            return known;
        }
        NominalType wanted = type.resolved().parents().get(0);
        TypeSubstitution own = typesOf(instance);
        boolean answer = types.isInstance(
                template.parents().stream()
                        .map(parent -> parent.substitute(own))
                        .toList(),
                wanted,
                clause);
        if (type.isConstant()
                && (wanted.arguments().isEmpty()
                        || template.parents().stream()
                                .allMatch(parent -> parent.freeVariables().isEmpty()))) {
            instanceOf.put(type.resolved(), answer);
        }
        return answer;
    }
}
