package org.eoc.lang.fast.jvm;

import com.google.common.collect.Streams;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.runtime.Ints;
import org.eoc.lang.fast.runtime.Results;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes one method's instructions. An {@code Int} operand is a long and its big part; an {@code Int} <em>result</em>
 * is a long alone, as {@link Ints} describes.
 */
final class Emitter {
    private static final Map<Class<?>, List<Method>> METHODS = new ConcurrentHashMap<>();

    private final ClassFile file;
    private final MethodVisitor code;
    private final Map<Atom.Local, Integer> slots = new HashMap<>();
    private int nextSlot;
    private int registers;

    Emitter(ClassFile file, MethodVisitor code, int firstSlot) {
        this.file = file;
        this.code = code;
        this.nextSlot = firstSlot;
    }

    MethodVisitor raw() {
        return code;
    }

    void insn(int opcode) {
        code.visitInsn(opcode);
    }

    int takeSlot() {
        return nextSlot++;
    }

    /** Declares the next parameters: the registers, and then the locals. */
    void parameters(Collection<Atom.Local> locals) {
        registers = takeSlot();
        locals.forEach(this::slotOf);
    }

    int slotOf(Atom.Local local) {
        return slots.computeIfAbsent(local, key -> {
            nextSlot += local.repr() == Repr.INT ? 3 : 1;
            return nextSlot - (local.repr() == Repr.INT ? 3 : 1);
        });
    }

    void pushRegisters() {
        code.visitVarInsn(Opcodes.ALOAD, registers);
    }

    void construct(String parent) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    }

    /** Calls the method of that name; of two, the one with more parameters. */
    void call(Class<?> owner, String name) {
        call(METHODS.computeIfAbsent(owner, key -> List.of(owner.getDeclaredMethods())).stream()
                .filter(method -> method.getName().equals(name))
                .max(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow());
    }

    void call(Method method) {
        code.visitMethodInsn(
                Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(method.getDeclaringClass()),
                method.getName(),
                Type.getMethodDescriptor(method),
                false);
    }

    void cast(Class<?> type) {
        if (type != Object.class) {
            code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
        }
    }

    void pushConstant(Object key, Supplier<Object> value) {
        code.visitFieldInsn(Opcodes.GETSTATIC, file.name(), file.constant(key, value), Names.OBJECT_DESCRIPTOR);
    }

    /** Pushes the atom as an operand of that representation. */
    void push(Atom atom, Repr repr) {
        if (atom.repr() == Repr.INT) {
            pushInt(atom);
            if (repr == Repr.REF) {
                call(Ints.class, "box");
            }
        } else if (repr == Repr.INT) {
            pushReference(atom);
            call(Ints.class, "small");
            pushReference(atom);
            call(Ints.class, "big");
        } else {
            pushReference(atom);
        }
    }

    void push(List<? extends Atom> atoms, List<Repr> reprs) {
        Streams.forEachPair(atoms.stream(), reprs.stream(), this::push);
    }

    private void pushInt(Atom atom) {
        if (atom instanceof Atom.Local local) {
            code.visitVarInsn(Opcodes.LLOAD, slotOf(local));
            code.visitVarInsn(Opcodes.ALOAD, slotOf(local) + 2);
        } else {
            code.visitLdcInsn(((Atom.Number) atom).value());
            insn(Opcodes.ACONST_NULL);
        }
    }

    private void pushReference(Atom atom) {
        if (atom instanceof Atom.Local local) {
            code.visitVarInsn(Opcodes.ALOAD, slotOf(local));
        } else {
            pushConstant(atom, () -> file.linker().valueOf(atom));
        }
    }

    /** Pushes an array of the atoms, boxed. */
    void pack(Collection<? extends Atom> atoms) {
        code.visitLdcInsn(atoms.size());
        code.visitTypeInsn(Opcodes.ANEWARRAY, Names.OBJECT);
        int index = 0;
        for (Atom atom : atoms) {
            insn(Opcodes.DUP);
            code.visitLdcInsn(index++);
            push(atom, Repr.REF);
            insn(Opcodes.AASTORE);
        }
    }

    /** Pops an operand into the local. */
    void store(Atom.Local local) {
        if (local.repr() == Repr.INT) {
            code.visitVarInsn(Opcodes.ASTORE, slotOf(local) + 2);
            code.visitVarInsn(Opcodes.LSTORE, slotOf(local));
        } else {
            code.visitVarInsn(Opcodes.ASTORE, slotOf(local));
        }
    }

    /** Pops a result into the local. */
    void storeResult(Repr repr, Atom.Local local) {
        convertResult(repr, local.repr());
        if (local.repr() == Repr.INT) {
            insn(Opcodes.DUP2);
            pushRegisters();
            call(Results.class, "bigOf");
        }
        store(local);
    }

    /** The sign of unwinding survives either way. */
    void convertResult(Repr from, Repr to) {
        if (from != to) {
            pushRegisters();
            call(Results.class, to == Repr.REF ? "box" : "unbox");
        }
    }

    /** Turns the operand on the stack into a result. */
    void toResult(Repr repr) {
        if (repr == Repr.INT) {
            pushRegisters();
            call(Results.class, "of");
        }
    }

    void returnResult(Repr from, Repr to) {
        convertResult(from, to);
        insn(to == Repr.INT ? Opcodes.LRETURN : Opcodes.ARETURN);
    }

    void returnUnwinding(Repr repr) {
        if (repr == Repr.INT) {
            code.visitLdcInsn(Ints.BIG);
        } else {
            insn(Opcodes.ACONST_NULL);
        }
        returnResult(repr, repr);
    }

    void invoke(Routine routine, List<? extends Atom> operands) {
        pushRegisters();
        push(operands, Names.reprs(routine.parameters()));
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Names.of(routine), Names.RUN, Names.descriptor(routine), false);
    }
}
