package org.eoc.lang.fast.passes;

import java.util.List;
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

    /** A part, and how many of its calls may have to save the frame. */
    private record Sized(Op op, int size, int calls) {}

    private Splitting(Unit unit) {
        this.unit = unit;
    }

    public static void split(Unit unit) {
        Splitting pass = new Splitting(unit);
        for (Routine routine : List.copyOf(unit.routines())) {
            routine.setBody(pass.fit(routine.body(), routine.result()).op());
        }
    }

    /** From the leaves up, so no part is larger than the limit when its parent looks at it. */
    private Sized fit(Op op, Repr result) {
        if (op instanceof Op.Let let) {
            Sized body = small(fit(let.body(), result), result);
            Sized inner = fit(let.value(), let.local().repr());
            // Each call in the value saves and restores what the body needs. The first is counted below.
            int saving = Math.max(0, inner.calls() - 1) * free.of(body.op()).size();
            Sized value = small(
                    new Sized(inner.op(), inner.size() + saving, inner.calls()),
                    let.local().repr());
            Op.Let fitted = new Op.Let(let.local(), value.op(), body.op());
            return new Sized(
                    fitted, value.size() + body.size() + free.of(fitted).size(), value.calls() + body.calls());
        }
        if (op instanceof Op.Branch branch) {
            Sized yes = small(fit(branch.yes(), result), result);
            Sized no = small(fit(branch.no(), result), result);
            return new Sized(
                    new Op.Branch(branch.test(), yes.op(), no.op()),
                    yes.size() + no.size() + PER_OPERATION,
                    yes.calls() + no.calls());
        }
        return new Sized(op, op.operands().size() + PER_OPERATION, op.mayUnwind() ? 1 : 0);
    }

    private Sized small(Sized part, Repr result) {
        if (part.size() <= LARGEST) {
            return part;
        }
        List<Atom.Local> parameters = List.copyOf(free.of(part.op()));
        Routine routine = unit.routine(parameters, result);
        routine.setBody(part.op());
        return fit(new Op.Invoke(routine, List.copyOf(parameters)), result);
    }
}
