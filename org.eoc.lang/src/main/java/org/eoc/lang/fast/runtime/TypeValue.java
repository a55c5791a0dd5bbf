package org.eoc.lang.fast.runtime;

import java.util.Arrays;
import java.util.List;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;

/**
 * A type argument in a run. Passing one on costs little, since it is worked out only when a clause or printing asks.
 */
public final class TypeValue {
    private final Template template;
    private final Object[] arguments;
    private Type resolved;

    /** A type, and its free variables in the order in which they are supplied. */
    public record Template(Type type, List<TypeVariable> variables) {}

    private TypeValue(Template template, Object[] arguments) {
        this.template = template;
        this.arguments = arguments;
    }

    public static TypeValue constant(Type closed) {
        return new TypeValue(new Template(closed, List.of()), new Object[0]);
    }

    public static TypeValue instantiate(Template template, Tuple arguments) {
        return new TypeValue(template, arguments.items());
    }

    boolean isConstant() {
        return arguments.length == 0;
    }

    public Type resolved() {
        if (resolved == null) {
            List<Type> types = Arrays.stream(arguments)
                    .map(argument -> ((TypeValue) argument).resolved())
                    .toList();
            resolved = template.type().substitute(TypeSubstitution.of(template.variables(), types));
        }
        return resolved;
    }

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof TypeValue that && resolved().equals(that.resolved());
    }

    @Override
    public int hashCode() {
        return resolved().hashCode();
    }
}
