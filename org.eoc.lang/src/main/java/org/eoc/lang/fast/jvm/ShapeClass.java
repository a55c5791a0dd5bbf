package org.eoc.lang.fast.jvm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.ir.Unit;
import org.eoc.lang.fast.runtime.Instance;
import org.eoc.lang.fast.runtime.Layout;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The class of a shape, and the base class that declares every selector. */
final class ShapeClass {

    private final Shape shape;
    private final ClassFile file;

    private ShapeClass(Shape shape, Linker linker) {
        this.shape = shape;
        this.file = new ClassFile(Names.of(shape), Names.BASE, linker);
    }

    static byte[] base(Unit unit, Class<? extends Instance> parent, Linker linker) {
        ClassFile file = new ClassFile(Names.BASE, Type.getInternalName(parent), linker);
        file.defaultConstructor(Type.getInternalName(parent));
        unit.selectors().forEach(selector -> file.abstractMethod(Names.of(selector), Names.descriptor(selector)));
        return file.toBytes();
    }

    static byte[] generate(Shape shape, Collection<Selector> answered, Linker linker) {
        ShapeClass generator = new ShapeClass(shape, linker);
        generator.constructor();
        generator.reflection();
        answered.forEach(generator::bridge);
        return generator.file.toBytes();
    }

    private void constructor() {
        file.method(0, "<init>", "(" + Names.parameters(shape.fields()) + ")V", code -> {
            code.construct(Names.BASE);
            int slot = 1;
            for (int i = 0; i < shape.fields().size(); i++) {
                if (shape.fields().get(i) == Repr.INT) {
                    initialise(code, Names.part(i), "J", slot);
                    initialise(code, Names.bigPart(i), Names.BIG_DESCRIPTOR, slot + 2);
                    slot += 3;
                } else {
                    initialise(code, Names.part(i), Names.OBJECT_DESCRIPTOR, slot++);
                }
            }
            code.insn(Opcodes.RETURN);
        });
    }

    private void initialise(Emitter code, String field, String descriptor, int slot) {
        file.field(field, descriptor);
        code.raw().visitVarInsn(Opcodes.ALOAD, 0);
        code.raw().visitVarInsn(Type.getType(descriptor).getOpcode(Opcodes.ILOAD), slot);
        code.raw().visitFieldInsn(Opcodes.PUTFIELD, file.name(), field, descriptor);
    }

    private void reflection() {
        file.method(0, "layout", Type.getMethodDescriptor(Type.getType(Layout.class)), code -> {
            code.pushConstant(shape, shape::layout);
            code.cast(Layout.class);
            code.insn(Opcodes.ARETURN);
        });
        file.method(0, "parts", "()[" + Names.OBJECT_DESCRIPTOR, code -> {
            Atom.Local self = self(code);
            List<Atom.Local> parts =
                    shape.fields().stream().map(Atom.Local::new).toList();
            for (int i = 0; i < parts.size(); i++) {
                new Operations(code, file.linker()).emit(new Op.Part(self, shape, i));
                code.store(parts.get(i));
            }
            code.pack(parts);
            code.insn(Opcodes.ARETURN);
        });
    }

    private void bridge(Selector selector) {
        Selector.Target target = selector.targets().get(shape);
        file.method(0, Names.of(selector), Names.descriptor(selector), code -> {
            List<Atom.Local> parameters = new ArrayList<>(
                    selector.parameters().stream().skip(1).map(Atom.Local::new).toList());
            code.parameters(parameters);
            parameters.add(0, self(code));
            code.invoke(
                    target.routine(),
                    target.sources().stream().map(parameters::get).toList());
            code.returnResult(target.routine().result(), selector.result());
        });
    }

    private static Atom.Local self(Emitter code) {
        Atom.Local self = new Atom.Local(Repr.REF);
        code.raw().visitVarInsn(Opcodes.ALOAD, 0);
        code.store(self);
        return self;
    }
}
