package org.eoc.lang.fast.lowering;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Shape;

/**
 * Lowers one call to the cheapest thing that {@link Reachability} allows: a primitive, inlined code, a direct call or a
 * dispatch.
 */
final class CallLowering {
    private static final Map<String, Primitive> BUILT_IN =
            ImmutableMap.of("Int", Primitive.IS_INT, "String", Primitive.IS_STRING, "Ref", Primitive.IS_CELL);

    private final Scope scope;
    private final Lowering program;
    private final Call call;
    private final Repr wanted;

    CallLowering(Scope scope, Call call, Repr wanted) {
        this.scope = scope;
        this.program = scope.program();
        this.call = call;
        this.wanted = wanted;
    }

    Op lower(Block block) {
        if (call.receiver() instanceof Variable variable && scope.inlined().containsKey(variable)) {
            return scope.inlined().get(variable).call(call, scope, wanted, block);
        }
        Optional<Op> jump = program.joinPoints().call(call, scope, block);
        if (jump.isPresent()) {
            return jump.get();
        }
        Type receiver = program.types().of(call.receiver());
        if (program.types().method(receiver, call.method()).isMagic()) {
            Atom site = new Atom.Datum(scope.siteOf(call.span()));
            return program.magic()
                    .raise(
                            Reachability.originOf(receiver, call.method()),
                            scope.evidence(),
                            site,
                            Operands.of(call, scope, block),
                            wanted,
                            block);
        }
        Map<Callee, List<Shape>> candidates = candidates(receiver);
        List<MethodDeclaration> builtIn = builtInCandidates(receiver);
        Optional<Op> inlined =
                builtIn.isEmpty() ? new Visitors(scope, call, candidates).inline(wanted, block) : Optional.empty();
        if (inlined.isPresent()) {
            return inlined.get();
        }
        Operands operands = Operands.of(call, scope, block);
        // Only a structural type can hide a built-in value; a nominal one that is built in has no other candidate.
        Op result = candidates.isEmpty() ? null : onObject(candidates, operands);
        for (MethodDeclaration method : builtIn) {
            Op own = Block.of(inner -> inline(new Callee.Declared(method), operands, inner));
            result = result == null
                    ? own
                    : new Op.Branch(
                            new Op.Apply(BUILT_IN.get(method.owner().name()), operands.receiver()), own, result);
        }
        return result == null ? new Op.Apply(Primitive.UNREACHABLE) : result;
    }

    private Map<Callee, List<Shape>> candidates(Type receiver) {
        Shape shape = program.reachability().shapeOf(call.receiver()).orElse(null);
        if (shape != null) {
            return Map.of(program.reachability().calleeOf(shape, call.method()).orElseThrow(), List.of(shape));
        }
        return ImmutableMap.copyOf(Maps.filterKeys(
                program.reachability().candidates(receiver, call.method()), callee -> fits(callee.type())));
    }

    private List<MethodDeclaration> builtInCandidates(Type receiver) {
        return BUILT_IN.keySet().stream()
                .map(program.prelude()::declaration)
                .filter(type -> program.reachability().shapeOf(call.receiver()).isEmpty()
                        && receiver.parents().stream().allMatch(parent -> parent.declaration() == type))
                .map(type -> type.methods().get(call.method()))
                .filter(method -> method != null && fits(method.type()))
                .toList();
    }

    private boolean fits(MethodType type) {
        return type.typeParameters().size() == call.typeArguments().size()
                && type.parameters().size() == call.arguments().size();
    }

    private Op onObject(Map<Callee, List<Shape>> candidates, Operands operands) {
        List<Atom> all = operands.after(operands.receiver(), scope.evidence());
        if (candidates.size() > 1) {
            return new Op.Send(program.members().selector(call.method(), operands, wanted), all);
        }
        Callee only = Iterables.getOnlyElement(candidates.keySet());
        boolean isThin = only instanceof Callee.Declared declared
                && (only.definition().isEmpty()
                        || declared.method()
                                == program.prelude()
                                        .declaration("Console")
                                        .methods()
                                        .get("println")
                        || Prelude.is(declared.method().owner().selfType().asType(), "flip"));
        return isThin
                ? Block.of(inner -> inline(only, operands, inner))
                : new Op.Invoke(program.members().routine(only), all);
    }

    /** For the prelude's thin wrappers of magic calls, so that a message names the user's line. */
    private Op inline(Callee callee, Operands operands, Block block) {
        return program.members().body(callee, scope.inlinedAt(call.span()), operands, wanted, block);
    }
}
