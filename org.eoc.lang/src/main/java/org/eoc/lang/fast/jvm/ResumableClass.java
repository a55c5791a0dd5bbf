package org.eoc.lang.fast.jvm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.runtime.Site;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The copy of a routine that restores a saved frame and jumps to its site. */
final class ResumableClass {
    private static final String PARENT = Type.getInternalName(Site.Resumable.class);
    private static final String RESUME = "(L" + Names.REGISTERS + ";I[" + Names.OBJECT_DESCRIPTOR
            + Names.OBJECT_DESCRIPTOR + ")" + Names.OBJECT_DESCRIPTOR;

    private ResumableClass() {}

    static byte[] generate(Routine routine, Linker linker) {
        ClassFile file = new ClassFile(Names.resumable(routine), PARENT, linker);
        file.defaultConstructor(PARENT);
        file.method(0, "resume", RESUME, code -> {
            code.parameters(List.of());
            int site = code.takeSlot();
            int saved = code.takeSlot();
            int value = code.takeSlot();
            Label dispatch = new Label();
            code.raw().visitJumpInsn(Opcodes.GOTO, dispatch);
            List<Body.Suspension> suspensions = new Body(routine, code, linker, Repr.REF, Optional.empty()).emit();

            Label[] sites =
                    Stream.generate(Label::new).limit(suspensions.size() + 1).toArray(Label[]::new);
            code.raw().visitLabel(dispatch);
            code.raw().visitVarInsn(Opcodes.ILOAD, site);
            code.raw().visitTableSwitchInsn(0, suspensions.size(), sites[0], sites);
            code.raw().visitLabel(sites[0]);
            restore(code, saved, routine.parameters());
            code.invoke(routine, routine.parameters());
            code.returnResult(routine.result(), Repr.REF);
            for (Body.Suspension suspension : suspensions) {
                code.raw().visitLabel(sites[suspension.site()]);
                restore(code, saved, suspension.alive());
                code.raw().visitVarInsn(Opcodes.ALOAD, value);
                code.storeResult(Repr.REF, suspension.target());
                code.raw().visitJumpInsn(Opcodes.GOTO, suspension.after());
            }
        });
        return file.toBytes();
    }

    private static void restore(Emitter code, int saved, List<Atom.Local> locals) {
        for (int i = 0; i < locals.size(); i++) {
            code.raw().visitVarInsn(Opcodes.ALOAD, saved);
            code.raw().visitLdcInsn(i);
            code.insn(Opcodes.AALOAD);
            code.storeResult(Repr.REF, locals.get(i));
        }
    }
}
