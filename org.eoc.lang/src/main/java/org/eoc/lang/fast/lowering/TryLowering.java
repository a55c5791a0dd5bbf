package org.eoc.lang.fast.lowering;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.Try;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;

/**
 * A {@code try} becomes a routine that makes a handler and calls its body under it. A continue clause is a method of
 * that handler, and so runs in place of the magic call. A stop clause is a routine that runs after unwinding.
 */
final class TryLowering {
    private final Lowering program;
    private final Try attempt;
    private final Handler handler;
    private final Shape shape;
    private final Repr result;

    TryLowering(Lowering program, Try attempt) {
        this.program = program;
        this.attempt = attempt;
        this.handler = attempt.handler();
        this.shape = program.shapes().ofHandler(attempt);
        this.result = program.types().reprOf(handler.type());
    }

    Op lower(Scope scope) {
        return lifted(attempt, scope, scope.evidence(), result, this::guard);
    }

    /** Calls a new routine, which takes the evidence and the term's free names. */
    private Op.Invoke lifted(
            Computation term, Scope scope, Atom evidence, Repr repr, BiFunction<Scope, Block, Op> body) {
        List<Name> free = List.copyOf(program.freeNames().of(term));
        List<Atom> operands = Stream.concat(Stream.of(evidence), free.stream().map(scope::atomOf))
                .toList();
        return new Op.Invoke(
                program.routine(operands.stream().map(Atom::repr).toList(), repr, (parameters, block) -> {
                    Scope inner = new Scope(program, parameters.get(0));
                    inner.bind(free, parameters.listIterator(1), block);
                    return body.apply(inner, block);
                }),
                operands);
    }

    private Op guard(Scope scope, Block block) {
        Map<MethodDeclaration, List<Clause>> byMethod = handler.clauses().stream()
                .collect(Collectors.groupingBy(
                        clause -> Reachability.originOf(clause.receiver().asType(), clause.method()),
                        LinkedHashMap::new,
                        Collectors.toList()));

        Atom instance = block.let(
                new Op.New(shape, shape.captured().stream().map(scope::atomOf).toList()));
        int[] handled = byMethod.keySet().stream()
                .mapToInt(program.reachability().handled()::get)
                .sorted()
                .toArray();
        byMethod.forEach((origin, clauses) -> answer(origin, clauses, handled[0]));
        Atom evidence = block.let(new Op.Apply(Primitive.ENTER, scope.evidence(), instance, new Atom.Datum(handled)));
        Repr ofBody = program.types().reprOf(handler.last().type());
        Op.Invoke body = lifted(
                attempt.body(),
                scope,
                evidence,
                ofBody,
                (inner, start) -> inner.computation(attempt.body(), ofBody, start));
        scope.bind(handler.last().variable(), block.let(ofBody, new Op.Guard(evidence, body)), block);
        return scope.computation(handler.last().body(), result, block);
    }

    /** {@code cmatch}: the clauses in order, and then the handlers further out. */
    private void answer(MethodDeclaration origin, List<Clause> clauses, int lowest) {
        Selector selector = program.magic().selector(origin);
        selector.answer(shape, program.routine(selector.parameters(), selector.result(), (parameters, block) -> {
            Atom outer = program.magic().outside(parameters.get(1), lowest, block);
            Scope scope = new Scope(program, outer);
            scope.bindCaptured(shape, parameters.get(0), block);
            Operands call = Operands.among(
                    parameters,
                    parameters.get(3),
                    MagicLowering.LEADING,
                    origin.typeParameters().size());
            Op rest = Block.of(
                    inner -> program.magic().raise(origin, outer, parameters.get(2), call, selector.result(), inner));
            for (Clause clause : Lists.reverse(clauses)) {
                Op caught = clause.mode() == Clause.Mode.CONTINUE
                        ? Block.of(inner -> body(clause, scope, call, selector.result(), inner))
                        : new Op.Stop(
                                parameters.get(1),
                                stopClause(clause, call.after(parameters.get(0), outer, call.receiver())));
                boolean catchesAll = clause.receiver().declaration() == origin.owner()
                        && clause.receiver().arguments().isEmpty();
                rest = catchesAll
                        ? caught
                        : new Op.Branch(
                                new Op.Apply(
                                        Primitive.CATCHES,
                                        call.receiver(),
                                        scope.type(clause.receiver().asType(), block),
                                        new Atom.Datum(clause.span())),
                                caught,
                                rest);
            }
            return rest;
        }));
    }

    private Op.Invoke stopClause(Clause clause, List<Atom> operands) {
        return new Op.Invoke(
                program.routine(operands.stream().map(Atom::repr).toList(), result, (parameters, block) -> {
                    Scope scope = new Scope(program, parameters.get(1));
                    scope.bindCaptured(shape, parameters.get(0), block);
                    Operands call = Operands.among(
                            parameters,
                            parameters.get(2),
                            3,
                            clause.typeParameters().size());
                    return body(clause, scope, call, result, block);
                }),
                operands);
    }

    private static Op body(Clause clause, Scope scope, Operands call, Repr wanted, Block block) {
        scope.bind(clause.self(), call.receiver(), block);
        scope.bind(clause.typeParameters(), call.typeArguments().iterator(), block);
        scope.bind(clause.parameters(), call.arguments().iterator(), block);
        return scope.computation(clause.body(), wanted, block);
    }
}
