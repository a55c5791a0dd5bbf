package org.eoc.lang.fast.lowering;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.runtime.Host;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.Operation;

/** A magic call goes to the nearest handler with a clause for its method, or else to the monad. */
final class MagicLowering {
    /** Before its type arguments, a handler takes itself, its evidence, the call's place and the call's receiver. */
    static final int LEADING = 4;

    private final Lowering program;
    private final MonadStack monad;
    private final Map<MethodDeclaration, Selector> selectors = new HashMap<>();

    /** By the evidence and the method, a quicker way to the nearest handler. */
    private final Map<Map.Entry<Atom, Integer>, Op> shortCuts = new HashMap<>();

    MagicLowering(Lowering program, MonadStack monad) {
        this.program = program;
        this.monad = monad;
    }

    Selector selector(MethodDeclaration origin) {
        return selectors.computeIfAbsent(origin, key -> program.unit()
                .selector(
                        Operands.reprs(LEADING, origin.type(), program.types()),
                        program.types().reprOf(origin.type().result()),
                        false));
    }

    /** The evidence outside a handler, in which its clauses run. The method is the lowest that it handles. */
    Atom outside(Atom handler, int lowest, Block block) {
        Atom outer = block.let(new Op.Apply(Primitive.OUTER, handler));
        shortCuts.put(Map.entry(outer, lowest), new Op.Apply(Primitive.BEYOND, handler));
        return outer;
    }

    Op raise(MethodDeclaration origin, Atom evidence, Atom site, Operands operands, Repr wanted, Block block) {
        Op inMonad = Block.of(inner -> interpret(origin, site, operands, wanted, inner));
        Integer index = program.reachability().handled().get(origin);
        if (index == null) {
            return inMonad;
        }
        Atom nearest = block.let(shortCuts.getOrDefault(
                Map.entry(evidence, index), new Op.Apply(Primitive.NEAREST, evidence, new Atom.Number(index))));
        return new Op.Branch(
                new Op.Apply(Primitive.IS_ROOT, nearest),
                inMonad,
                Block.of(inner -> new Op.Send(
                        selector(origin),
                        operands.after(
                                inner.let(new Op.Apply(Primitive.HANDLER, nearest)),
                                nearest,
                                site,
                                operands.receiver()))));
    }

    private Op interpret(MethodDeclaration origin, Atom site, Operands operands, Repr wanted, Block block) {
        if (monad.monad().definition().isPresent()
                && Prelude.is(origin.owner().selfType().asType(), MonadDefinition.HOST)
                && !origin.name().equals("call")) {
            return ofHost(origin.name(), operands);
        }
        Operation operation = Operation.of(List.of(origin.owner().selfType()), origin.name(), program.prelude())
                .filter(found -> monad.interpreterOf(found).isPresent())
                .orElse(null);
        if (operation == null) {
            return wrong(origin, site, operands, block);
        }
        List<Atom> arguments = operands.arguments();
        return switch (operation) {
            case THROW, FAIL -> new Op.Apply(Primitive.RAISE, operands.receiver());
            case CHOOSE -> new Op.Apply(Primitive.CHOOSE);
            case RANGE -> new Op.Apply(Primitive.RANGE, arguments);
            case REJECT -> new Op.Apply(Primitive.REJECT);
            case FLIP ->
                new Op.Branch(
                        new Op.Apply(Primitive.IS_CHANCE, arguments),
                        new Op.Apply(Primitive.FLIP, arguments),
                        Block.of(inner -> wrong(origin, site, operands, inner)));
            case NEW -> new Op.Apply(Primitive.NEW_CELL, operands.after());
            case GET -> new Op.Apply(wanted == Repr.INT ? Primitive.GET_INT : Primitive.GET, arguments);
            case SET ->
                new Op.Apply(arguments.get(1).repr() == Repr.INT ? Primitive.SET_INT : Primitive.SET, arguments);
            case PRINT -> new Op.Apply(monad.has(Layer.IO) ? Primitive.WRITE : Primitive.COLLECT, arguments);
            case READ_LINE -> new Op.Apply(Primitive.READ_LINE);
        };
    }

    private static Op ofHost(String method, Operands operands) {
        if (method.equals("suspend")) {
            return new Op.Apply(Primitive.SUSPEND, operands.arguments());
        }
        Atom request =
                new Atom.Datum(Host.Request.valueOf(CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_UNDERSCORE, method)));
        return new Op.Apply(
                Primitive.ASK_HOST,
                request,
                Iterables.get(operands.arguments(), 0, request),
                Iterables.get(operands.arguments(), 1, request));
    }

    private static Op wrong(MethodDeclaration origin, Atom site, Operands operands, Block block) {
        return new Op.Apply(
                Primitive.WRONG,
                site,
                operands.receiver(),
                new Atom.Datum(origin.name()),
                block.let(new Op.Pack(operands.typeArguments())),
                block.let(new Op.Pack(operands.arguments())));
    }
}
