package org.eoc.lang.fast.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Shape;

/**
 * Turns {@code x.match(Cases { … })} into a test of x's shape, and so {@code if} into a jump. It applies wherever each
 * method that the call may run only reads its receiver and then hands over to one method of the literal.
 */
final class Visitors {
    /** With more shapes than this to tell apart, it asks the receiver for a number, and searches on that. */
    private static final int MOST_TESTS = 16;

    private final Scope scope;
    private final Lowering program;
    private final Call call;
    private final Map<Callee, List<Shape>> candidates;

    /** A literal that is never built, with the scope that its methods were written in. */
    record Inlined(ObjectValue literal, Scope home) {
        Op call(Call handOver, Scope from, Repr wanted, Block block) {
            MethodDefinition method = literal.method(handOver.method()).orElseThrow();
            home.bind(
                    method.parameters(),
                    handOver.arguments().stream()
                            .map(argument -> from.value(argument, block))
                            .toList()
                            .iterator(),
                    block);
            return home.computation(method.body(), wanted, block);
        }
    }

    Visitors(Scope scope, Call call, Map<Callee, List<Shape>> candidates) {
        this.scope = scope;
        this.program = scope.program();
        this.call = call;
        this.candidates = candidates;
    }

    Optional<Op> inline(Repr wanted, Block block) {
        if (candidates.isEmpty()
                || call.arguments().size() != 1
                || !(call.arguments().get(0) instanceof ObjectValue literal)
                || !isWorthIt(literal)) {
            return Optional.empty();
        }
        Atom receiver = scope.value(call.receiver(), block);
        List<Callee> callees = new ArrayList<>(candidates.keySet());
        List<Integer> sizes =
                Mapping.of(callees, callee -> candidates.get(callee).size());
        if (sizes.stream().mapToInt(Integer::intValue).sum() - Collections.max(sizes) > MOST_TESTS) {
            Atom index = block.let(
                    Repr.INT,
                    new Op.Send(program.members().index(Mapping.of(callees, candidates::get)), List.of(receiver)));
            return Optional.of(search(
                    index,
                    Mapping.of(callees, callee -> Block.of(inner -> arm(callee, receiver, literal, wanted, inner))),
                    0));
        }
        // The callee with the most shapes needs no test.
        callees.sort(Comparator.comparingInt(callee -> -candidates.get(callee).size()));
        Op result = null;
        for (Callee callee : callees) {
            Op arm = Block.of(inner -> arm(callee, receiver, literal, wanted, inner));
            result = result == null ? arm : new Op.Branch(new Op.IsA(receiver, candidates.get(callee)), arm, result);
        }
        return Optional.of(result);
    }

    private static Op search(Atom index, List<Op> arms, int first) {
        int half = arms.size() / 2;
        return half == 0
                ? arms.get(0)
                : new Op.Branch(
                        new Op.Apply(Primitive.INT_LESS, index, new Atom.Number(first + half)),
                        search(index, arms.subList(0, half), first),
                        search(index, arms.subList(half, arms.size()), first + half));
    }

    private Op arm(Callee callee, Atom receiver, ObjectValue literal, Repr wanted, Block block) {
        MethodDefinition method = callee.definition().orElseThrow();
        Scope inner = new Scope(program, scope.evidence());
        if (callee instanceof Callee.Own own) {
            inner.bindCaptured(own.shape(), receiver, block);
        }
        inner.bind(method.self(), receiver, block);
        inner.inlined().put(method.parameters().get(0), new Inlined(literal, scope));
        return inner.computation(method.body(), wanted, block);
    }

    /** No method of the literal may be needed twice, or code would double at each level of nesting. */
    private boolean isWorthIt(ObjectValue literal) {
        Set<String> used = new HashSet<>();
        return candidates.keySet().stream().allMatch(callee -> callee.definition()
                .flatMap(method -> handOver(method.body(), method))
                .flatMap(last -> literal.method(last.method()).filter(target -> takes(target, last)))
                .filter(target ->
                        !program.freeNames().of(target.body()).contains(target.self()) && used.add(target.name()))
                .isPresent());
    }

    /** Candidates are found whatever their type arguments, so one may be meant for another kind of visitor. */
    private static boolean takes(MethodDefinition target, Call handOver) {
        return target.type().typeParameters().isEmpty()
                && target.parameters().size() == handOver.arguments().size();
    }

    /** The call on its parameter that the body ends in, if it only calls its receiver's getters before. */
    private static Optional<Call> handOver(Computation body, MethodDefinition method) {
        Variable cases = method.parameters().get(0);
        if (body instanceof Do sequence
                && sequence.first() instanceof Call read
                && read.receiver() == method.self()
                && read.arguments().isEmpty()
                && read.typeArguments().isEmpty()) {
            return handOver(sequence.sequel().body(), method);
        }
        boolean handsOver = body instanceof Call last
                && last.receiver() == cases
                && last.typeArguments().isEmpty()
                && last.arguments().stream()
                        .allMatch(argument -> argument != cases && !(argument instanceof ObjectValue));
        return handsOver ? Optional.of((Call) body) : Optional.empty();
    }
}
