package org.eoc.lang.fast.passes;

import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Unit;

/**
 * Finds the routines, such as getters, that cannot unwind or recurse. They take no fuel, and calls of them need no
 * check.
 */
public final class UnwindAnalysis {
    /** A chain of quiet calls is this long at most, so it cannot hide much work from the fuel. */
    private static final int ROUNDS = 3;

    private UnwindAnalysis() {}

    public static void mark(Unit unit) {
        for (int round = 0; round < ROUNDS; round++) {
            unit.routines().stream()
                    .filter(routine -> !routine.isQuiet() && !mayUnwind(routine.body()))
                    .toList()
                    .forEach(Routine::markQuiet);
        }
    }

    public static boolean mayUnwind(Op op) {
        if (op instanceof Op.Let let) {
            return mayUnwind(let.value()) || mayUnwind(let.body());
        }
        if (op instanceof Op.Branch branch) {
            return mayUnwind(branch.yes()) || mayUnwind(branch.no());
        }
        return op instanceof Op.Guard
                || op instanceof Op.Stop
                || op instanceof Op.Invoke invoke && !invoke.routine().isQuiet()
                || op instanceof Op.Send send
                        && send.selector().targets().values().stream()
                                .anyMatch(target -> !target.routine().isQuiet())
                || op instanceof Op.Apply apply && apply.primitive().behaviour() == Primitive.Behaviour.UNWINDS;
    }
}
