package org.eoc.lang.fast.passes;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Op;

/** The locals that an operation reads and does not bind itself, in a fixed order. */
public final class FreeLocals {
    private final Map<Op, Set<Atom.Local>> known = new IdentityHashMap<>();

    public Set<Atom.Local> of(Op op) {
        Set<Atom.Local> free = known.get(op);
        if (free == null) {
            free = new LinkedHashSet<>();
            if (op instanceof Op.Let let) {
                free.addAll(of(let.body()));
                free.remove(let.local());
                free.addAll(of(let.value()));
            } else if (op instanceof Op.Branch branch) {
                free.addAll(Sets.union(of(branch.test()), Sets.union(of(branch.yes()), of(branch.no()))));
            } else {
                Iterables.addAll(free, Iterables.filter(op.operands(), Atom.Local.class));
            }
            known.put(op, free);
        }
        return free;
    }

    /**
     * What is alive while the value of a {@code Let} is computed, where {@code after} is alive after the whole of it.
     */
    public Set<Atom.Local> across(Op.Let let, Set<Atom.Local> after) {
        Set<Atom.Local> alive = new LinkedHashSet<>(Sets.union(of(let.body()), after));
        alive.remove(let.local());
        return alive;
    }
}
