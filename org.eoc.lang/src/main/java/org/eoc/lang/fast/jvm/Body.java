package org.eoc.lang.fast.jvm;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.passes.FreeLocals;
import org.eoc.lang.fast.runtime.Evidence;
import org.eoc.lang.fast.runtime.Ints;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Results;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The code of a routine's body. It is made twice: to run from the start, and to resume at any site. Both number the
 * sites alike, from 1, in the order in which they are met.
 */
final class Body {
    private final Routine routine;
    private final Emitter code;
    private final Operations operations;
    private final Repr result;
    /** Where a self tail call jumps to. The resumable copy has no loop, and calls the routine. */
    private final Optional<Label> loop;

    private final FreeLocals free = new FreeLocals();
    private final List<Suspension> suspensions = new ArrayList<>();

    /**
     * A call that may unwind, and is not the last thing that the routine does.
     *
     * @param unwinding where the code goes if it does, or if its result is a big number
     * @param after where the code goes on once the result is in its local
     */
    record Suspension(
            int site,
            Atom.Local target,
            List<Atom.Local> alive,
            Optional<Atom> guarded,
            Label unwinding,
            Label after) {}

    Body(Routine routine, Emitter code, Linker linker, Repr result, Optional<Label> loop) {
        this.routine = routine;
        this.code = code;
        this.operations = new Operations(code, linker);
        this.result = result;
        this.loop = loop;
    }

    List<Suspension> emit() {
        tail(routine.body());
        suspensions.forEach(this::unwind);
        return suspensions;
    }

    private void tail(Op op) {
        if (op instanceof Op.Let let) {
            assign(let.value(), let.local(), free.across(let, Set.of()));
            tail(let.body());
        } else if (op instanceof Op.Branch branch) {
            Label otherwise = new Label();
            operations.test(branch.test(), otherwise);
            tail(branch.yes());
            code.raw().visitLabel(otherwise);
            tail(branch.no());
        } else if (op instanceof Op.Invoke invoke && invoke.routine() == routine && loop.isPresent()) {
            code.push(invoke.operands(), Names.reprs(routine.parameters()));
            Lists.reverse(routine.parameters()).forEach(code::store);
            code.raw().visitJumpInsn(Opcodes.GOTO, loop.get());
        } else {
            // A tail call leaves no frame when it unwinds, so any number of them fit in one slice of fuel's worth of
            // stack.
            Repr repr = operations.emit(op);
            if (Operations.leavesOperand(op)) {
                code.toResult(repr);
            }
            code.returnResult(repr, result);
        }
    }

    private void assign(Op op, Atom.Local target, Set<Atom.Local> alive) {
        if (op instanceof Op.Let let) {
            assign(let.value(), let.local(), free.across(let, alive));
            assign(let.body(), target, alive);
        } else if (op instanceof Op.Branch branch) {
            Label otherwise = new Label();
            Label end = new Label();
            operations.test(branch.test(), otherwise);
            assign(branch.yes(), target, alive);
            code.raw().visitJumpInsn(Opcodes.GOTO, end);
            code.raw().visitLabel(otherwise);
            assign(branch.no(), target, alive);
            code.raw().visitLabel(end);
        } else {
            if (op.mayUnwind()) {
                storeUnlessUnwinding(op, target, alive);
            } else {
                store(op, target);
            }
        }
    }

    private void store(Op op, Atom.Local target) {
        Repr repr = operations.emit(op);
        if (Operations.leavesOperand(op) && repr == target.repr()) {
            code.store(target);
            return;
        }
        if (Operations.leavesOperand(op)) {
            code.toResult(repr);
        }
        code.storeResult(repr, target);
    }

    /**
     * One comparison tells a small result from both a big one and unwinding. Each site has its own, for the JIT's
     * profile.
     */
    private void storeUnlessUnwinding(Op op, Atom.Local target, Set<Atom.Local> alive) {
        Suspension suspension = new Suspension(
                suspensions.size() + 1,
                target,
                List.copyOf(alive),
                op instanceof Op.Guard guard ? Optional.of(guard.handler()) : Optional.empty(),
                new Label(),
                new Label());
        suspensions.add(suspension);
        code.convertResult(operations.emit(op), target.repr());
        if (target.repr() == Repr.INT) {
            code.insn(Opcodes.DUP2);
            code.insn(Opcodes.ACONST_NULL);
            code.store(target);
            code.raw().visitLdcInsn(Ints.BIG);
            code.insn(Opcodes.LCMP);
            code.raw().visitJumpInsn(Opcodes.IFEQ, suspension.unwinding());
        } else {
            code.insn(Opcodes.DUP);
            code.store(target);
            code.raw().visitJumpInsn(Opcodes.IFNULL, suspension.unwinding());
        }
        code.raw().visitLabel(suspension.after());
    }

    private void unwind(Suspension suspension) {
        code.raw().visitLabel(suspension.unwinding());
        if (suspension.target().repr() == Repr.INT) {
            code.pushRegisters();
            code.call(Results.class, "latestBig");
            code.insn(Opcodes.DUP);
            code.raw().visitVarInsn(Opcodes.ASTORE, code.slotOf(suspension.target()) + 2);
            code.raw().visitJumpInsn(Opcodes.IFNONNULL, suspension.after());
        }
        suspension.guarded().ifPresent(handler -> {
            Label passes = new Label();
            code.pushRegisters();
            code.push(handler, Repr.REF);
            code.cast(Evidence.class);
            code.call(Registers.class, "stopsAt");
            code.raw().visitJumpInsn(Opcodes.IFEQ, passes);
            code.pushRegisters();
            code.call(Registers.class, "runStopClause");
            code.returnResult(Repr.REF, result);
            code.raw().visitLabel(passes);
        });
        RoutineClass.callSave(code, routine, suspension.site(), suspension.alive(), suspension.guarded());
        code.returnUnwinding(result);
    }
}
