package org.eoc.lang.fast.jvm;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One class being generated. Its constants are static final fields, which the JIT folds. */
final class ClassFile {
    private final String name;
    private final Linker linker;
    private final Map<Object, Integer> constants = new IdentityHashMap<>();
    private final List<Supplier<Object>> values = new ArrayList<>();
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        /** Every reference is cast where it is used, so frames need know no more. */
        @Override
        protected String getCommonSuperClass(String first, String second) {
            return Names.OBJECT;
        }
    };

    ClassFile(String name, String parent, Linker linker) {
        this.name = name;
        this.linker = linker;
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | (name.equals(Names.BASE) ? Opcodes.ACC_ABSTRACT : Opcodes.ACC_FINAL),
                name,
                null,
                parent,
                null);
    }

    String name() {
        return name;
    }

    Linker linker() {
        return linker;
    }

    void field(String field, String descriptor) {
        writer.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, field, descriptor, null, null);
    }

    /** A method that is not static has {@code this} in slot 0. Its parameters are for the body to declare. */
    void method(int access, String method, String descriptor, Consumer<Emitter> body) {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC | access, method, descriptor, null, null);
        body.accept(new Emitter(this, code, (access & Opcodes.ACC_STATIC) == 0 ? 1 : 0));
        code.visitMaxs(0, 0);
    }

    void abstractMethod(String method, String descriptor) {
        writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, method, descriptor, null, null);
    }

    void defaultConstructor(String parent) {
        method(0, "<init>", "()V", code -> {
            code.construct(parent);
            code.insn(Opcodes.RETURN);
        });
    }

    /** The field that holds the value. The key says which values are the same. */
    String constant(Object key, Supplier<Object> value) {
        return "k"
                + constants.computeIfAbsent(key, absent -> {
                    values.add(value);
                    return values.size() - 1;
                });
    }

    byte[] toBytes() {
        method(Opcodes.ACC_STATIC, "<clinit>", "()V", code -> {
            for (int i = 0; i < values.size(); i++) {
                writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "k" + i, Names.OBJECT_DESCRIPTOR, null, null);
                code.raw().visitLdcInsn(Type.getObjectType(name));
                code.raw().visitLdcInsn(linker.register(values.get(i)));
                code.call(Linker.class, "constant");
                code.raw().visitFieldInsn(Opcodes.PUTSTATIC, name, "k" + i, Names.OBJECT_DESCRIPTOR);
            }
            code.insn(Opcodes.RETURN);
        });
        return writer.toByteArray();
    }
}
