package org.eoc.lang.fast.lowering;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.rules.Rules;

/** The declared type of each variable that {@link Reachability} has passed, and how values of a type are held. */
final class StaticTypes {
    private final Prelude prelude;
    private final Rules rules = new Rules();
    private final Map<Variable, Type> variables = new HashMap<>();

    StaticTypes(Prelude prelude) {
        this.prelude = prelude;
    }

    void declare(Variable variable, Type type) {
        variables.put(variable, type);
    }

    void declare(List<Variable> declared, List<Type> types) {
        Streams.forEachPair(declared.stream(), types.stream(), this::declare);
    }

    Type of(Value abbreviated) {
        Value value = abbreviated.unfolded();
        if (value instanceof Variable variable) {
            return variables.get(variable);
        }
        if (value instanceof IntValue) {
            return prelude.intType();
        }
        return value instanceof StringValue ? prelude.stringType() : ((ObjectValue) value).type();
    }

    MethodSignature method(Type receiver, String name) {
        return rules.signatures().method(receiver, name).orElseThrow();
    }

    Repr reprOf(Type type) {
        return type.parents().stream().anyMatch(parent -> parent.declaration() == prelude.declaration("Int"))
                ? Repr.INT
                : Repr.REF;
    }

    Repr reprOf(Name name) {
        return name instanceof Variable variable ? reprOf(variables.get(variable)) : Repr.REF;
    }

    Repr reprOf(TypeVariable variable) {
        return Repr.REF;
    }
}
