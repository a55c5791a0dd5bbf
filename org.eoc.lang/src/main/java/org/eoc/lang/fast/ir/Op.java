package org.eoc.lang.fast.ir;

import com.google.common.collect.Lists;
import java.util.List;

/**
 * The intermediate language: first order, with evidence and type arguments as ordinary operands. An operand is
 * converted to whatever representation its place asks for.
 */
public sealed interface Op {
    /** The atoms that this operation itself reads, apart from those of the operations in it. */
    default List<Atom> operands() {
        return List.of();
    }

    /** Runs {@code value}, then {@code body} with the result in the local. */
    record Let(Atom.Local local, Op value, Op body) implements Op {}

    /** The test is an {@link IsA}, or the {@link Apply} of a primitive that gives a boolean. */
    record Branch(Op test, Op yes, Op no) implements Op {}

    /** The atom itself. */
    record Move(Atom atom) implements Op {
        @Override
        public List<Atom> operands() {
            return List.of(atom);
        }
    }

    /** Whether the atom is an instance of one of the shapes. */
    record IsA(Atom atom, List<Shape> shapes) implements Op {
        @Override
        public List<Atom> operands() {
            return List.of(atom);
        }
    }

    /** One of the things that an instance of the shape has captured. */
    record Part(Atom atom, Shape shape, int index) implements Op {
        @Override
        public List<Atom> operands() {
            return List.of(atom);
        }
    }

    /** A method of the runtime. */
    record Apply(Primitive primitive, List<Atom> operands) implements Op {
        public Apply(Primitive primitive, Atom... operands) {
            this(primitive, List.of(operands));
        }
    }

    /** A new instance. */
    record New(Shape shape, List<Atom> operands) implements Op {}

    /** An array of the operands, for a primitive that takes any number. */
    record Pack(List<Atom> operands) implements Op {}

    /** A call whose target is known. */
    record Invoke(Routine routine, List<Atom> operands) implements Op {}

    /** A call that dispatches on its first operand. */
    record Send(Selector selector, List<Atom> operands) implements Op {}

    /** The body of a {@code try}. If a stop unwinds to this handler, the routine returns what its clause gives. */
    record Guard(Atom handler, Invoke body) implements Op {
        @Override
        public List<Atom> operands() {
            return Lists.asList(handler, body.operands().toArray(Atom[]::new));
        }
    }

    /** Unwinds to the handler's {@link Guard}, and has the clause run there. */
    record Stop(Atom handler, Invoke clause) implements Op {
        @Override
        public List<Atom> operands() {
            return Lists.asList(handler, clause.operands().toArray(Atom[]::new));
        }
    }
}
