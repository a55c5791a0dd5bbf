package org.eoc.lang.fast.passes;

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
                    .filter(routine -> !routine.isQuiet() && !routine.body().mayUnwind())
                    .toList()
                    .forEach(Routine::markQuiet);
        }
    }
}
