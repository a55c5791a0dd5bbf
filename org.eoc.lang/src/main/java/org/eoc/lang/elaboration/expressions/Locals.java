package org.eoc.lang.elaboration.expressions;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;

/** The core variable and the type of each binder that elaboration has passed. Scoping has already told them apart. */
final class Locals {
    private final TypeTable table;
    private final Map<Named, Local> locals = new HashMap<>();

    /** For each object as its own receiver sees it, the methods that it cannot call, since their result is unknown. */
    private final Map<Type, Set<String>> resultsLeftOut = new IdentityHashMap<>();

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

    Typed use(Named binder, Place place) {
        Local local = locals.get(binder);
        return local == null
                ? Typed.invalid(place)
                : Typed.of(local.variable(), local.type().get(), place);
    }

    void leaveOut(Type receiver, Set<String> methods) {
        resultsLeftOut.put(receiver, methods);
    }

    boolean isLeftOut(Type receiver, String method) {
        return resultsLeftOut.getOrDefault(receiver, Set.of()).contains(method);
    }
}
