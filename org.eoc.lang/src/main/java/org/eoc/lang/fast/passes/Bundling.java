package org.eoc.lang.fast.passes;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Unit;

/** Gathers operands into one tuple wherever a call, an object or a tuple has more than the JVM can take at once. */
public final class Bundling {
    private final Set<Routine> wide;

    private Bundling(Set<Routine> wide) {
        this.wide = wide;
    }

    public static void bundle(Unit unit) {
        Bundling pass = new Bundling(unit.routines().stream()
                .filter(routine -> routine.parameters().size() > Unit.MOST_OPERANDS)
                .collect(Collectors.toSet()));
        unit.routines().forEach(routine -> routine.setBody(Block.of(block -> pass.rewrite(routine, block))));
    }

    private Op rewrite(Routine routine, Block block) {
        if (wide.contains(routine)) {
            Atom.Local tuple = new Atom.Local(Repr.REF);
            for (int i = 0; i < routine.parameters().size(); i++) {
                block.bind(routine.parameters().get(i), item(tuple, i));
            }
            routine.setParameters(List.of(tuple));
        }
        return rewrite(routine.body(), block);
    }

    private Op rewrite(Op op, Block block) {
        if (op instanceof Op.Let let) {
            block.bind(let.local(), let.value() instanceof Op.Let ? nested(let.value()) : rewrite(let.value(), block));
            return rewrite(let.body(), block);
        }
        if (op instanceof Op.Branch branch) {
            return new Op.Branch(branch.test(), nested(branch.yes()), nested(branch.no()));
        }
        if (op instanceof Op.New made && made.shape().isBundled()) {
            return made.withOperands(List.of(block.let(pack(made.operands(), block))));
        }
        if (op instanceof Op.Part part && part.shape().isBundled()) {
            return item(block.let(new Op.Part(part.atom(), part.shape(), 0)), part.index());
        }
        return op instanceof Op.Pack ? pack(op.operands(), block) : op.withCall(invoke -> call(invoke, block));
    }

    private Op nested(Op op) {
        return Block.of(inner -> rewrite(op, inner));
    }

    private Op.Invoke call(Op.Invoke invoke, Block block) {
        return wide.contains(invoke.routine())
                ? invoke.withOperands(List.of(block.let(pack(invoke.operands(), block))))
                : invoke;
    }

    private static Op pack(List<Atom> operands, Block block) {
        int last = Math.max(0, operands.size() - Unit.MOST_OPERANDS);
        Op end = new Op.Pack(operands.subList(last, operands.size()));
        return last == 0
                ? end
                : new Op.Apply(Primitive.JOIN, block.let(pack(operands.subList(0, last), block)), block.let(end));
    }

    static Op item(Atom tuple, int index) {
        return new Op.Apply(Primitive.ITEM, tuple, new Atom.Number(index));
    }
}
