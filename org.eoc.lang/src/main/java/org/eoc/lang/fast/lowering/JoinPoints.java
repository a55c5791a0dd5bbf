package org.eoc.lang.fast.lowering;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.graph.Traverser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;

/**
 * The functions that elaboration makes of the shared arms of a {@code match}. A call of one goes to a routine that
 * takes its free names as parameters (lambda lifting), so nothing uses the closure, and a later pass drops it.
 */
final class JoinPoints {
    private final Lowering program;

    /** By the variable and the names that the routine takes. */
    private final Map<Map.Entry<Variable, List<Name>>, Routine> routines = new HashMap<>();

    JoinPoints(Lowering program) {
        this.program = program;
    }

    /** Notes the variable, if the {@code do} binds it to such a function. */
    void note(Do sequence, Scope scope) {
        Variable variable = sequence.sequel().variable();
        if (!variable.isWritten()
                && sequence.first() instanceof Return result
                && result.value() instanceof ObjectValue literal) {
            literal.method(ObjectType.APPLY)
                    .filter(apply -> apply.type().typeParameters().isEmpty()
                            && !program.freeNames().of(apply.body()).contains(apply.self()))
                    .ifPresent(apply -> scope.joinPoints().put(variable, apply));
        }
    }

    Optional<Op> call(Call call, Scope scope, Block block) {
        MethodDefinition apply = call.receiver() instanceof Variable variable
                ? scope.joinPoints().get(variable)
                : null;
        if (apply == null || !call.method().equals(ObjectType.APPLY)) {
            return Optional.empty();
        }
        // It may call other join points, and must then pass them their names.
        List<Name> free = ImmutableList.copyOf(
                Traverser.<Name>forGraph(name -> scope.joinPoints().containsKey(name)
                                ? freeIn(scope.joinPoints().get(name))
                                : Set.of())
                        .breadthFirst(freeIn(apply)));
        List<Atom> operands = Stream.of(
                        Stream.of(scope.evidence()),
                        call.arguments().stream().map(argument -> scope.value(argument, block)),
                        free.stream().map(scope::atomOf))
                .flatMap(Function.identity())
                .toList();
        Map<Variable, MethodDefinition> others =
                ImmutableMap.copyOf(Maps.filterKeys(scope.joinPoints(), Set.copyOf(free)::contains));
        Routine routine =
                routines.computeIfAbsent(Map.entry((Variable) call.receiver(), free), key -> lift(apply, free, others));
        return Optional.of(new Op.Invoke(routine, operands));
    }

    private Set<Name> freeIn(MethodDefinition apply) {
        Set<Name> names = program.freeNames().of(apply.body());
        apply.parameters().forEach(names::remove);
        return names;
    }

    private Routine lift(MethodDefinition apply, List<Name> free, Map<Variable, MethodDefinition> others) {
        List<Name> names = ImmutableList.copyOf(Iterables.concat(apply.parameters(), free));
        Repr result = program.types().reprOf(apply.type().result());
        return program.routine(
                Stream.concat(Stream.of(Repr.REF), names.stream().map(program.types()::reprOf))
                        .toList(),
                result,
                (parameters, block) -> {
                    Scope inner = new Scope(program, parameters.get(0));
                    inner.joinPoints().putAll(others);
                    inner.bind(names, parameters.listIterator(1), block);
                    return inner.computation(apply.body(), result, block);
                });
    }
}
