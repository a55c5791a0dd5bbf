package org.eoc.lang.fast.passes;

import com.google.common.collect.MinMaxPriorityQueue;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Routine;

/** Where each local of a routine is alive, as an interval of its operations in the order in which they are written. */
final class LiveRanges {
    private final Map<Atom.Local, Integer> starts = new LinkedHashMap<>();
    private final Map<Atom, Integer> ends = new HashMap<>();
    private int position;

    LiveRanges(Routine routine) {
        routine.parameters().forEach(parameter -> starts.put(parameter, 0));
        number(routine.body());
    }

    private void number(Op op) {
        if (op instanceof Op.Let let) {
            number(let.value());
            starts.put(let.local(), position);
            number(let.body());
        } else if (op instanceof Op.Branch branch) {
            List.of(branch.test(), branch.yes(), branch.no()).forEach(this::number);
        } else {
            op.operands().forEach(operand -> ends.put(operand, position));
            position++;
        }
    }

    /** The first operation that may read the local. */
    int startOf(Atom.Local local) {
        return starts.get(local);
    }

    /** The last that does. */
    int endOf(Atom.Local local) {
        return ends.get(local);
    }

    /**
     * The locals to spill, so that no more than that many others are ever alive; those that live longest come first.
     * This is linear scan (Poletto and Sarkar): where there is one too many, the one that ends last goes.
     */
    List<Atom.Local> excess(int most) {
        Comparator<Atom.Local> byEnd = Comparator.comparingInt(this::endOf);
        MinMaxPriorityQueue<Atom.Local> alive =
                MinMaxPriorityQueue.orderedBy(byEnd).create();
        List<Atom.Local> spilled = new ArrayList<>();
        for (Atom.Local local : Sets.intersection(starts.keySet(), ends.keySet())) {
            while (!alive.isEmpty() && endOf(alive.peekFirst()) < startOf(local)) {
                alive.removeFirst();
            }
            alive.add(local);
            if (alive.size() > most) {
                spilled.add(alive.removeLast());
            }
        }
        spilled.sort(byEnd.reversed());
        return spilled;
    }
}
