package org.eoc.lang.core;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;

/**
 * A monad that is written in EOC: a type with {@code unit}, {@code bind} and {@code observe}, and the paper's {@code
 * run}.
 *
 * @param runs clauses whose bodies give an element, and not the call's result
 * @param merges whether it may compare tasks
 * @param mayCarryCells whether a value that can hold a cell may go from one call into the result of another
 */
public record MonadDefinition(TypeDeclaration declaration, List<Clause> runs, boolean merges, boolean mayCarryCells) {
    public static final String UNIT = "unit";
    public static final String BIND = "bind";
    public static final String OBSERVE = "observe";
    public static final List<String> MEMBERS = List.of(UNIT, BIND, OBSERVE);

    /** The library's type whose magic methods the engines answer. */
    public static final String HOST = "_Host";

    /** How one of the {@link #MEMBERS} is written after {@code def}. */
    public static String headOf(String member) {
        return member + Map.of(UNIT, "(a)", BIND, "(m, k)", OBSERVE, "(m)").get(member);
    }

    /** A call of the library's driver. It is not typed: an element is only an {@code Object} there. */
    public Call drive(String method, List<Value> arguments, Prelude prelude) {
        return new Call(
                prelude.object("_Monads"),
                method,
                List.of(),
                Lists.asList(atTasks(prelude), arguments.toArray(Value[]::new)),
                declaration.span());
    }

    private Value atTasks(Prelude prelude) {
        TypeDeclaration view = prelude.declaration("_Monad");
        Type task = prelude.type("_Task");
        return new ObjectValue(
                List.of(view.selfType()),
                List.of(
                        forward(view, UNIT, UNIT, List.of(task)), forward(view, BIND, BIND, List.of(task, task)),
                        forward(view, "answer", BIND, List.of(ObjectType.OBJECT, task)),
                                forward(view, OBSERVE, OBSERVE, List.of(task))));
    }

    private MethodDefinition forward(TypeDeclaration view, String name, String member, List<Type> typeArguments) {
        MethodType type = view.methods().get(name).type();
        List<Variable> parameters = Mapping.of(type.parameterNames(), Variable::named);
        Value monad = new ObjectValue(List.of(declaration.selfType()), List.of());
        return new MethodDefinition(
                name,
                type,
                Variable.wildcard(),
                parameters,
                new Call(monad, member, typeArguments, List.copyOf(parameters), declaration.span()));
    }
}
