package org.eoc.lang.core;

import java.util.List;

/** A simultaneous substitution of closed values for variables, and of types for type variables. */
public final class Substitution {
    private final TypeSubstitution types;
    private final Binding bindings;

    /** A substitution binds a method's parameters at most, so a chain serves better than a map. */
    private record Binding(Variable variable, Value value, Binding next) {}

    private Substitution(TypeSubstitution types, Binding bindings) {
        this.types = types;
        this.bindings = bindings;
    }

    public static Substitution of(TypeSubstitution types) {
        return new Substitution(types, null);
    }

    public Substitution with(Variable variable, Value value) {
        return new Substitution(types, new Binding(variable, value, bindings));
    }

    public Substitution with(List<Variable> variables, List<Value> values) {
        Substitution result = this;
        for (int i = 0; i < variables.size(); i++) {
            result = result.with(variables.get(i), values.get(i));
        }
        return result;
    }

    TypeSubstitution types() {
        return types;
    }

    /** A value can hold a copy of the very binder that is being substituted for, which then shadows it. */
    Substitution without(Variable binder) {
        return imageOf(binder) == binder ? this : with(binder, binder);
    }

    Substitution without(List<Variable> binders) {
        Substitution result = this;
        for (Variable binder : binders) {
            result = result.without(binder);
        }
        return result;
    }

    Substitution under(List<TypeVariable> binders) {
        return binders.isEmpty() ? this : new Substitution(types.under(binders), bindings);
    }

    Value imageOf(Variable variable) {
        for (Binding binding = bindings; binding != null; binding = binding.next()) {
            if (binding.variable() == variable) {
                return binding.value();
            }
        }
        return variable;
    }

    boolean touches(Footprint footprint) {
        return footprint.mayMention(name -> name instanceof Variable variable
                ? imageOf(variable) != variable
                : types.replaces((TypeVariable) name));
    }
}
