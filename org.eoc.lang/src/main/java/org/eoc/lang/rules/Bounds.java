package org.eoc.lang.rules;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;

/** Whether type arguments meet their bounds, with repair 8. */
final class Bounds {
    private final Signatures signatures;
    private final Simplification simplification;
    private final Subtyping subtyping;

    Bounds(Signatures signatures, Simplification simplification, Subtyping subtyping) {
        this.signatures = signatures;
        this.simplification = simplification;
        this.subtyping = subtyping;
    }

    /** The first argument that does not. There is one for each parameter. */
    Optional<Violation.OutOfBound> violation(List<TypeVariable> parameters, List<? extends Type> arguments) {
        List<Type> bounds = TypeSubstitution.of(parameters, arguments).boundsOf(parameters);
        for (int i = 0; i < bounds.size(); i++) {
            if (!subtyping.isSubtype(arguments.get(i), bounds.get(i))) {
                return Optional.of(new Violation.OutOfBound(
                        i, parameters.get(i), arguments.get(i), bounds.get(i), Optional.empty()));
            }
        }
        for (int i = 0; i < bounds.size(); i++) {
            Optional<String> method = selfMet(parameters.get(i), parameters, arguments);
            if (method.isPresent()) {
                return Optional.of(
                        new Violation.OutOfBound(i, parameters.get(i), arguments.get(i), bounds.get(i), method));
            }
        }
        return Optional.empty();
    }

    /** Whether the variable's bound mentions the other, or a variable whose bound does, and so on. */
    static boolean leadsTo(TypeVariable variable, TypeVariable other) {
        Set<TypeVariable> first = variable.bound().freeVariables();
        return !first.isEmpty()
                && Iterables.contains(
                        Traverser.<TypeVariable>forGraph(next -> next.bound().freeVariables())
                                .breadthFirst(first),
                        other);
    }

    /**
     * Repair 8: a method whose effect is within the bound only by way of itself. In {@code X <: () -> Int ! H.h[X]},
     * the {@code h} of some {@code H} may raise all that its argument does. Yet generic code takes {@code H.h[X]} to be
     * within {@code H}'s bound, which holds only if {@code X} meets its own.
     */
    private Optional<String> selfMet(
            TypeVariable parameter, List<TypeVariable> parameters, List<? extends Type> arguments) {
        if (!leadsTo(parameter, parameter)) {
            return Optional.empty();
        }
        TypeSubstitution given = TypeSubstitution.of(parameters, arguments);
        List<TypeVariable> circle =
                parameters.stream().filter(other -> leadsTo(other, parameter)).toList();
        Type argument = parameter.substitute(given);
        return signatures.names(parameter).stream()
                .filter(name -> signatures
                        .method(parameter, name)
                        .filter(method -> !method.isMagic()
                                && mentions(method, circle)
                                && signatures.method(argument, name).isPresent())
                        .map(MethodSignature::type)
                        .filter(type -> {
                            List<TypeVariable> own =
                                    given.under(type.typeParameters()).renamed(type.typeParameters());
                            return !subtyping.isSubeffect(
                                    Effect.of(new CallEffect(argument, name, List.copyOf(own))),
                                    withoutCircle(type.effectAt(own), circle, given));
                        })
                        .isPresent())
                .findFirst();
    }

    private static boolean mentions(MethodSignature method, List<TypeVariable> variables) {
        return !Collections.disjoint(method.type().effect().freeVariables(), variables);
    }

    /**
     * What a bound allows, less what comes round from the type arguments of its call-effects. To see that, stand-ins go
     * there in place of the circle's arguments.
     */
    private Effect withoutCircle(Effect allowed, List<TypeVariable> circle, TypeSubstitution given) {
        List<Type> arguments = given.apply(circle);
        List<TypeVariable> standIns =
                Mapping.of(circle, variable -> new TypeVariable(variable.name(), () -> variable.substitute(given)));
        TypeSubstitution marked = given.with(circle, standIns);
        Effect simplified = simplification
                .approximate(allowed.flatMap(call -> Effect.of(
                        call.receiver() instanceof TypeVariable
                                ? call.substitute(marked)
                                        .withReceiver(call.receiver().substitute(given))
                                : call.substitute(marked))))
                .lower();
        return simplified
                .flatMap(call -> {
                    int index = standIns.indexOf(call.receiver());
                    boolean comesRound = index >= 0
                            && !signatures.isMagic(call)
                            && signatures
                                    .method(circle.get(index), call.method())
                                    .map(method -> mentions(method, circle))
                                    .orElse(true);
                    return comesRound ? Effect.PURE : Effect.of(call);
                })
                .substitute(TypeSubstitution.of(standIns, arguments));
    }
}
