package org.eoc.lang.fast.jvm;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.runtime.Registers;
import org.objectweb.asm.Type;

/** The names and descriptors of generated code. Each routine and each shape has a class, made when first used. */
final class Names {
    static final String BASE = "Base";
    static final String RUN = "run";
    static final String OBJECT = Type.getInternalName(Object.class);
    static final String REGISTERS = Type.getInternalName(Registers.class);
    static final String BIG_DESCRIPTOR = Type.getDescriptor(BigInteger.class);
    static final String OBJECT_DESCRIPTOR = Type.getDescriptor(Object.class);

    static final char ROUTINE = 'F';
    static final char RESUMABLE = 'R';
    static final char SHAPE = 'S';

    private Names() {}

    static String of(Routine routine) {
        return ROUTINE + Integer.toString(routine.id());
    }

    static String resumable(Routine routine) {
        return RESUMABLE + Integer.toString(routine.id());
    }

    static String of(Shape shape) {
        return SHAPE + Integer.toString(shape.id());
    }

    static String of(Selector selector) {
        return "m" + selector.id();
    }

    static String part(int index) {
        return "p" + index;
    }

    static String bigPart(int index) {
        return "b" + index;
    }

    static String parameters(List<Repr> reprs) {
        return reprs.stream()
                .map(repr -> repr == Repr.INT ? "J" + BIG_DESCRIPTOR : OBJECT_DESCRIPTOR)
                .collect(Collectors.joining());
    }

    static String descriptor(List<Repr> parameters, Repr result) {
        return "(L" + REGISTERS + ";" + parameters(parameters) + ")" + (result == Repr.INT ? "J" : OBJECT_DESCRIPTOR);
    }

    static String descriptor(Routine routine) {
        return descriptor(reprs(routine.parameters()), routine.result());
    }

    /** The receiver is the JVM's own. */
    static String descriptor(Selector selector) {
        return descriptor(selector.parameters().subList(1, selector.parameters().size()), selector.result());
    }

    static List<Repr> reprs(Collection<? extends Atom> atoms) {
        return atoms.stream().map(Atom::repr).toList();
    }
}
