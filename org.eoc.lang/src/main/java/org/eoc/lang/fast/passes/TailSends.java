package org.eoc.lang.fast.passes;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.ir.Unit;

/**
 * Where a routine ends in a dispatch that may come back to it, tests for that and calls itself, which is a jump. So a
 * walk along a list of objects, or out through the handlers of one {@code try}, is a loop and takes no stack.
 */
public final class TailSends {
    /** Beyond this, the tests cost more than the dispatch. */
    private static final int MOST_SHAPES = 2;

    private TailSends() {}

    public static void loop(Unit unit) {
        unit.routines().forEach(routine -> routine.setBody(rewrite(routine.body(), routine)));
    }

    private static Op rewrite(Op tail, Routine routine) {
        if (tail instanceof Op.Let let) {
            return new Op.Let(let.local(), let.value(), rewrite(let.body(), routine));
        }
        if (tail instanceof Op.Branch branch) {
            return new Op.Branch(branch.test(), rewrite(branch.yes(), routine), rewrite(branch.no(), routine));
        }
        return tail instanceof Op.Send send ? rewrite(send, routine) : tail;
    }

    private static Op rewrite(Op.Send send, Routine routine) {
        Map<Shape, Selector.Target> own =
                Maps.filterValues(send.selector().targets(), target -> target.routine() == routine);
        if (own.isEmpty() || own.size() > MOST_SHAPES) {
            return send;
        }
        List<Integer> sources = own.values().iterator().next().sources();
        return new Op.Branch(
                new Op.IsA(send.operands().get(0), List.copyOf(own.keySet())),
                new Op.Invoke(routine, Mapping.of(sources, send.operands()::get)),
                send);
    }
}
