package org.eoc.lang.fast.passes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.ir.Unit;

/**
 * Replaces the selectors that cannot be methods of the JVM, for their width or their number, by a single one. That
 * takes the number of the selector that is meant, and its operands in a tuple.
 */
public final class Multiplexing {
    /** A class has room for 65,535 constants, and a method that it answers takes up to nine. */
    private static final int MOST_SELECTORS = 5_000;

    private final Set<Selector> replaced;
    private final Selector common;

    private Multiplexing(Set<Selector> replaced, Selector common) {
        this.replaced = replaced;
        this.common = common;
    }

    public static void multiplex(Unit unit) {
        Set<Selector> replaced = unit.selectors().stream()
                .filter(selector ->
                        selector.id() >= MOST_SELECTORS || selector.parameters().size() > Unit.MOST_OPERANDS)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (replaced.isEmpty()) {
            return;
        }
        Multiplexing pass =
                new Multiplexing(replaced, unit.selector(List.of(Repr.REF, Repr.INT, Repr.REF), Repr.REF, false));
        unit.selectors().removeAll(replaced);
        unit.routines().forEach(routine -> routine.setBody(pass.rewrite(routine.body())));
        Map<Shape, List<Selector>> answered = new LinkedHashMap<>();
        replaced.forEach(selector -> selector.targets().keySet().forEach(shape -> answered.computeIfAbsent(
                        shape, key -> new ArrayList<>())
                .add(selector)));
        answered.forEach((shape, selectors) -> {
            Routine routine = unit.routine(
                    pass.common.parameters().stream().map(Atom.Local::new).toList(), Repr.REF);
            routine.setBody(search(
                    shape,
                    selectors,
                    routine.parameters().get(1),
                    routine.parameters().get(2)));
            pass.common.answer(shape, routine);
        });
    }

    private Op rewrite(Op op) {
        if (op instanceof Op.Let let) {
            return new Op.Let(let.local(), rewrite(let.value()), rewrite(let.body()));
        }
        if (op instanceof Op.Branch branch) {
            return new Op.Branch(branch.test(), rewrite(branch.yes()), rewrite(branch.no()));
        }
        if (op instanceof Op.Send send && replaced.contains(send.selector())) {
            return Block.of(block -> new Op.Send(
                    common,
                    List.of(
                            send.operands().get(0),
                            new Atom.Number(send.selector().id()),
                            block.let(new Op.Pack(send.operands())))));
        }
        return op;
    }

    /** A binary search for the number among the selectors, which ascend. */
    private static Op search(Shape shape, List<Selector> selectors, Atom number, Atom operands) {
        if (selectors.size() == 1) {
            Selector.Target target = selectors.get(0).targets().get(shape);
            return Block.of(block -> new Op.Invoke(
                    target.routine(),
                    target.sources().stream()
                            .map(source -> block.let(Bundling.item(operands, source)))
                            .toList()));
        }
        int middle = selectors.size() / 2;
        return new Op.Branch(
                new Op.Apply(
                        Primitive.INT_LESS,
                        number,
                        new Atom.Number(selectors.get(middle).id())),
                search(shape, selectors.subList(0, middle), number, operands),
                search(shape, selectors.subList(middle, selectors.size()), number, operands));
    }
}
