package org.eoc.lang.fast.ir;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gathers the {@code Let}s that lead up to an operation. */
public final class Block {
    private final List<Map.Entry<Atom.Local, Op>> bindings = new ArrayList<>();

    public static Op of(Function<Block, Op> fill) {
        Block block = new Block();
        Op result = fill.apply(block);
        for (Map.Entry<Atom.Local, Op> binding : Lists.reverse(block.bindings)) {
            // `do x = e; return x` stays a frame in the calculus, but nothing can tell, and so it is a tail call here.
            boolean passesOn = result instanceof Op.Move move
                    && move.atom() == binding.getKey()
                    && !(binding.getValue() instanceof Op.Guard);
            result = passesOn ? binding.getValue() : new Op.Let(binding.getKey(), binding.getValue(), result);
        }
        return result;
    }

    public Atom let(Op value) {
        return let(Repr.REF, value);
    }

    /** An atom needs no local, unless it is better unboxed. */
    public Atom let(Repr repr, Op value) {
        if (value instanceof Op.Move move && (repr == Repr.REF || move.atom().repr() == Repr.INT)) {
            return move.atom();
        }
        Atom.Local local = new Atom.Local(repr);
        bind(local, value);
        return local;
    }

    public void bind(Atom.Local local, Op value) {
        bindings.add(Map.entry(local, value));
    }
}
