package org.eoc.lang.fast.jvm;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.Iterator;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.runtime.Evidence;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Site;
import org.eoc.lang.fast.runtime.Tuple;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The code of the operations that have no control flow of their own. */
final class Operations {
    private final Emitter code;
    private final Linker linker;

    Operations(Emitter code, Linker linker) {
        this.code = code;
        this.linker = linker;
    }

    /** Whether the operation leaves an operand, and not a result. */
    static boolean leavesOperand(Op op) {
        return op instanceof Op.Move || op instanceof Op.Part;
    }

    /** Leaves the operation's value on the stack, and says how it is held. */
    Repr emit(Op op) {
        if (op instanceof Op.Move move) {
            code.push(move.atom(), move.atom().repr());
            return move.atom().repr();
        } else if (op instanceof Op.Part part) {
            return part(part);
        } else if (op instanceof Op.Apply apply) {
            return apply(apply);
        } else if (op instanceof Op.Invoke invoke) {
            code.invoke(invoke.routine(), invoke.operands());
            return invoke.routine().result();
        } else if (op instanceof Op.Guard guard) {
            return emit(guard.call());
        } else if (op instanceof Op.Send send) {
            return send(send);
        } else if (op instanceof Op.New made) {
            code.raw().visitTypeInsn(Opcodes.NEW, Names.of(made.shape()));
            code.insn(Opcodes.DUP);
            code.push(made.operands(), made.shape().fields());
            code.raw()
                    .visitMethodInsn(
                            Opcodes.INVOKESPECIAL,
                            Names.of(made.shape()),
                            "<init>",
                            "(" + Names.parameters(made.shape().fields()) + ")V",
                            false);
        } else if (op instanceof Op.Stop stop) {
            stop(stop);
        } else {
            code.pack(((Op.Pack) op).operands());
            code.call(Tuple.class, "of");
        }
        return Repr.REF;
    }

    /** Falls through if the test holds. */
    void test(Op test, Label otherwise) {
        if (test instanceof Op.IsA isA) {
            Label holds = new Label();
            for (Shape shape : isA.shapes()) {
                code.push(isA.atom(), Repr.REF);
                code.raw().visitTypeInsn(Opcodes.INSTANCEOF, Names.of(shape));
                // The JIT gives up on a test against a class that is not loaded.
                linker.load(Names.of(shape));
                code.raw().visitJumpInsn(Opcodes.IFNE, holds);
            }
            code.raw().visitJumpInsn(Opcodes.GOTO, otherwise);
            code.raw().visitLabel(holds);
        } else {
            apply((Op.Apply) test);
            code.raw().visitJumpInsn(Opcodes.IFEQ, otherwise);
        }
    }

    private Repr part(Op.Part part) {
        Repr repr = part.shape().fields().get(part.index());
        field(part, Names.part(part.index()), repr == Repr.INT ? "J" : Names.OBJECT_DESCRIPTOR);
        if (repr == Repr.INT) {
            field(part, Names.bigPart(part.index()), Names.BIG_DESCRIPTOR);
        }
        return repr;
    }

    private void field(Op.Part part, String name, String descriptor) {
        code.push(part.atom(), Repr.REF);
        code.raw().visitTypeInsn(Opcodes.CHECKCAST, Names.of(part.shape()));
        code.raw().visitFieldInsn(Opcodes.GETFIELD, Names.of(part.shape()), name, descriptor);
    }

    private Repr apply(Op.Apply apply) {
        Method method = apply.primitive().method();
        Iterator<Atom> operands = apply.operands().iterator();
        for (Class<?> parameter : method.getParameterTypes()) {
            if (parameter == Registers.class) {
                code.pushRegisters();
            } else if (parameter == long.class) {
                code.push(operands.next(), Repr.INT);
            } else if (parameter != BigInteger.class) {
                code.push(operands.next(), Repr.REF);
                code.cast(parameter);
            }
        }
        code.call(method);
        return method.getReturnType() == long.class ? Repr.INT : Repr.REF;
    }

    private Repr send(Op.Send send) {
        Selector selector = send.selector();
        int count = send.operands().size();
        code.push(send.operands().get(0), Repr.REF);
        code.raw().visitTypeInsn(Opcodes.CHECKCAST, Names.BASE);
        code.pushRegisters();
        code.push(send.operands().subList(1, count), selector.parameters().subList(1, count));
        code.raw()
                .visitMethodInsn(
                        Opcodes.INVOKEVIRTUAL, Names.BASE, Names.of(selector), Names.descriptor(selector), false);
        return selector.result();
    }

    private void stop(Op.Stop stop) {
        Site entry = linker.site(stop.call().routine(), 0);
        code.pushRegisters();
        code.push(stop.handler(), Repr.REF);
        code.cast(Evidence.class);
        code.pushConstant(entry, () -> entry);
        code.cast(Site.class);
        code.pack(stop.call().operands());
        code.call(Registers.class, "stop");
    }
}
