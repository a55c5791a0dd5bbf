package org.eoc.lang.elaboration;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.source.Span;

/** The core variable and the type of each binder that elaboration has passed. Scoping has already told them apart. */
final class Locals {
    private final TypeTable table;
    private final Map<Named, Local> locals = new HashMap<>();

    /** The type of an object's receiver is settled only when the receiver is first used. */
    private record Local(Variable variable, Supplier<Type> type) {}

    Locals(TypeTable table) {
        this.table = table;
    }

    /** The binder may be absent. */
    Variable bind(Binder binder, Type type) {
        if (binder != null) {
            table.put(binder, type, Effect.PURE);
        }
        return binder == null ? Variable.wildcard() : bind(binder, binder.getName(), () -> type);
    }

    List<Variable> bind(List<Binder> binders, List<Type> types) {
        Iterator<Type> next = types.iterator();
        return Mapping.of(binders, binder -> bind(binder, next.next()));
    }

    Variable bindReceiver(Method method, Supplier<Type> type) {
        return method.getSelf() == null
                ? bind(method, Variable.THIS, type)
                : bind(method.getSelf(), method.getSelf().getName(), type);
    }

    private Variable bind(Named binder, String name, Supplier<Type> type) {
        Variable variable = name == null || Variable.WILDCARD.equals(name) ? Variable.wildcard() : Variable.named(name);
        locals.put(binder, new Local(variable, type));
        return variable;
    }

    Typed use(Named binder, Span span) {
        Local local = locals.get(binder);
        return local == null
                ? Typed.invalid(span)
                : new Typed(local.variable(), local.type().get(), Raised.NOTHING, span);
    }
}
