package org.eoc.lang.fast.passes;

import java.util.List;
import java.util.Set;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Unit;

/**
 * Moves parts of a long routine into routines of their own. The JVM limits a method's size, and compiles only small
 * ones.
 */
public final class Splitting {
    /** In operands, each of which is a few bytes of code. */
    private static final int LARGEST = 400;

    private static final int PER_OPERATION = 4;

    private final Unit unit;
    private final FreeLocals free = new FreeLocals();

    private record Sized(Op op, int size) {}

    private Splitting(Unit unit) {
        this.unit = unit;
    }

    public static void split(Unit unit) {
        Splitting pass = new Splitting(unit);
        for (Routine routine : List.copyOf(unit.routines())) {
            routine.setBody(pass.fit(routine.body(), routine.result()).op());
            pass.checkAlive(routine.body(), Set.of());
        }
    }

    /** From the leaves up, so no part is larger than the limit when its parent looks at it. */
    private Sized fit(Op op, Repr result) {
        if (op instanceof Op.Let let) {
            Sized value =
                    small(fit(let.value(), let.local().repr()), let.local().repr());
            Sized body = small(fit(let.body(), result), result);
            Op.Let fitted = new Op.Let(let.local(), value.op(), body.op());
            // A call must be able to save what is alive across it.
            return new Sized(
                    fitted,
                    value.size() + body.size() + Unit.fitting(free.of(fitted)).size());
        }
        if (op instanceof Op.Branch branch) {
            Sized yes = small(fit(branch.yes(), result), result);
            Sized no = small(fit(branch.no(), result), result);
            return new Sized(new Op.Branch(branch.test(), yes.op(), no.op()), yes.size() + no.size() + PER_OPERATION);
        }
        return new Sized(op, op.operands().size() + PER_OPERATION);
    }

    private Sized small(Sized part, Repr result) {
        if (part.size() <= LARGEST) {
            return part;
        }
        List<Atom.Local> parameters = List.copyOf(free.of(part.op()));
        Routine routine = unit.routine(parameters, result);
        routine.setBody(part.op());
        checkAlive(part.op(), Set.of());
        return new Sized(new Op.Invoke(routine, List.copyOf(parameters)), parameters.size() + PER_OPERATION);
    }

    private void checkAlive(Op op, Set<Atom.Local> after) {
        if (op instanceof Op.Let let) {
            checkAlive(let.value(), Unit.fitting(free.across(let, after)));
            checkAlive(let.body(), after);
        } else if (op instanceof Op.Branch branch) {
            checkAlive(branch.yes(), after);
            checkAlive(branch.no(), after);
        }
    }
}
