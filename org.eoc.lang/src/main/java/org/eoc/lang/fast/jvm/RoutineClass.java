package org.eoc.lang.fast.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.runtime.Evidence;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Site;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The class of a routine: the method that runs it, and for each site one that saves its frame, out of the way. */
final class RoutineClass {
    private RoutineClass() {}

    static byte[] generate(Routine routine, Linker linker) {
        ClassFile file = new ClassFile(Names.of(routine), Names.OBJECT, linker);
        List<Body.Suspension> suspensions = new ArrayList<>();
        file.method(Opcodes.ACC_STATIC, Names.RUN, Names.descriptor(routine), code -> {
            code.parameters(routine.parameters());
            Label start = new Label();
            Label again = new Label();
            Label spent = new Label();
            if (!routine.isQuiet()) {
                code.pushRegisters();
                code.call(Registers.class, "mustPauseCall");
                code.raw().visitJumpInsn(Opcodes.IFNE, spent);
            }
            code.raw().visitLabel(start);
            suspensions.addAll(new Body(routine, code, linker, routine.result(), Optional.of(again)).emit());
            if (!routine.isQuiet()) {
                // The JIT lifts out of a loop only the tests before its first way out, so this one comes last.
                code.raw().visitLabel(again);
                code.pushRegisters();
                code.call(Registers.class, "mustPauseLoop");
                code.raw().visitJumpInsn(Opcodes.IFEQ, start);
                code.raw().visitLabel(spent);
                callSave(code, routine, 0, routine.parameters(), Optional.empty());
                code.returnUnwinding(routine.result());
            }
        });
        save(file, routine, 0, routine.parameters());
        suspensions.forEach(suspension -> save(file, routine, suspension.site(), suspension.alive()));
        return file.toBytes();
    }

    static void callSave(Emitter code, Routine routine, int site, List<Atom.Local> alive, Optional<Atom> guarded) {
        code.pushRegisters();
        code.push(alive, Names.reprs(alive));
        guarded.ifPresentOrElse(handler -> code.push(handler, Repr.REF), () -> code.insn(Opcodes.ACONST_NULL));
        code.raw()
                .visitMethodInsn(Opcodes.INVOKESTATIC, Names.of(routine), "save" + site, saveDescriptor(alive), false);
    }

    private static String saveDescriptor(List<Atom.Local> alive) {
        return "(L" + Names.REGISTERS + ";" + Names.parameters(Names.reprs(alive)) + Names.OBJECT_DESCRIPTOR + ")V";
    }

    /** Site 0 is the entry, where the routine is the first to unwind. */
    private static void save(ClassFile file, Routine routine, int index, List<Atom.Local> alive) {
        file.method(Opcodes.ACC_STATIC, "save" + index, saveDescriptor(alive), code -> {
            code.parameters(alive);
            int guarded = code.takeSlot();
            Site site = file.linker().site(routine, index);
            Label done = new Label();
            code.pushRegisters();
            code.call(Registers.class, index == 0 ? "pause" : "isCapturing");
            if (index > 0) {
                code.raw().visitJumpInsn(Opcodes.IFEQ, done);
            }
            code.pushRegisters();
            code.pushConstant(site, () -> site);
            code.cast(Site.class);
            code.pack(alive);
            code.raw().visitVarInsn(Opcodes.ALOAD, guarded);
            code.cast(Evidence.class);
            code.call(Registers.class, "capture");
            code.raw().visitLabel(done);
            code.insn(Opcodes.RETURN);
        });
    }
}
