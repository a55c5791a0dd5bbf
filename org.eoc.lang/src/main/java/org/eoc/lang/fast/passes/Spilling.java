package org.eoc.lang.fast.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Unit;
import org.eoc.lang.fast.runtime.Tuple;

/**
 * Where too many locals are alive at once, keeps some of them in a tuple. The tuple is immutable, so a frame that
 * holds it can be resumed many times. Its last items die first, and are cut off then, so they keep no branches apart.
 */
public final class Spilling {
    private static final Spill NOTHING = new Spill(new Atom.Datum(Tuple.EMPTY), 0);

    private final LiveRanges ranges;
    private final Map<Atom, Integer> indices = new HashMap<>();

    /** For a position, how long the tuple must be from there on. */
    private final NavigableMap<Integer, Integer> lengths = new TreeMap<>(Map.of(Integer.MAX_VALUE, 0));

    private record Spill(Atom tuple, int length) {}

    private Spilling(LiveRanges ranges, List<Atom.Local> spilled) {
        this.ranges = ranges;
        for (Atom.Local local : spilled) {
            indices.put(local, indices.size());
            lengths.put(ranges.endOf(local), indices.size());
        }
    }

    public static void spill(Unit unit) {
        for (Routine routine : unit.routines()) {
            LiveRanges ranges = new LiveRanges(routine);
            List<Atom.Local> spilled = ranges.excess(Unit.MOST_OPERANDS);
            if (!spilled.isEmpty()) {
                routine.setBody(Block.of(block -> new Spilling(ranges, spilled).rewrite(routine, block)));
            }
        }
    }

    private Op rewrite(Routine routine, Block block) {
        Spill spill = NOTHING;
        for (Atom.Local parameter : routine.parameters()) {
            spill = stored(parameter, spill, block);
        }
        return rewrite(routine.body(), spill, block);
    }

    private Op rewrite(Op op, Spill spill, Block block) {
        if (op instanceof Op.Let let) {
            Spill needed =
                    cut(spill, lengths.ceilingEntry(ranges.startOf(let.local())).getValue(), block);
            block.bind(
                    let.local(),
                    let.value() instanceof Op.Let ? nested(let.value(), spill) : rewrite(let.value(), spill, block));
            return rewrite(let.body(), stored(let.local(), needed, block), block);
        }
        if (op instanceof Op.Branch branch) {
            return new Op.Branch(
                    rewrite(branch.test(), spill, block), nested(branch.yes(), spill), nested(branch.no(), spill));
        }
        return op.withOperands(op.operands().stream()
                .map(operand -> indices.containsKey(operand)
                        ? block.let(Bundling.item(spill.tuple(), indices.get(operand)))
                        : operand)
                .toList());
    }

    private Op nested(Op op, Spill spill) {
        return Block.of(inner -> rewrite(op, spill, inner));
    }

    private Spill stored(Atom.Local local, Spill spill, Block block) {
        Integer index = indices.get(local);
        return index == null
                ? spill
                : new Spill(
                        block.let(new Op.Apply(Primitive.WITH_ITEM, spill.tuple(), new Atom.Number(index), local)),
                        Math.max(spill.length(), index + 1));
    }

    private static Spill cut(Spill spill, int length, Block block) {
        return spill.length() <= length
                ? spill
                : new Spill(block.let(new Op.Apply(Primitive.PREFIX, spill.tuple(), new Atom.Number(length))), length);
    }
}
