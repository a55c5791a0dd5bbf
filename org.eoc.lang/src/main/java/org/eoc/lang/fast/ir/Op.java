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

    /** The same operation on other atoms, which stand in the order of {@link #operands}. */
    default Op withOperands(List<Atom> others) {
        throw new IllegalStateException("an operation that holds others has no operands");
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

        @Override
        public Move withOperands(List<Atom> others) {
            return new Move(others.get(0));
        }
    }

    /** Whether the atom is an instance of one of the shapes. */
    record IsA(Atom atom, List<Shape> shapes) implements Op {
        @Override
        public List<Atom> operands() {
            return List.of(atom);
        }

        @Override
        public IsA withOperands(List<Atom> others) {
            return new IsA(others.get(0), shapes);
        }
    }

    /** One of the things that an instance of the shape has captured. */
    record Part(Atom atom, Shape shape, int index) implements Op {
        @Override
        public List<Atom> operands() {
            return List.of(atom);
        }

        @Override
        public Part withOperands(List<Atom> others) {
            return new Part(others.get(0), shape, index);
        }
    }

    /** A method of the runtime. */
    record Apply(Primitive primitive, List<Atom> operands) implements Op {
        public Apply(Primitive primitive, Atom... operands) {
            this(primitive, List.of(operands));
        }

        @Override
        public Apply withOperands(List<Atom> others) {
            return new Apply(primitive, others);
        }
    }

    /** A new instance. */
    record New(Shape shape, List<Atom> operands) implements Op {
        @Override
        public New withOperands(List<Atom> others) {
            return new New(shape, others);
        }
    }

    /** A tuple of the operands. */
    record Pack(List<Atom> operands) implements Op {
        @Override
        public Pack withOperands(List<Atom> others) {
            return new Pack(others);
        }
    }

    /** A call whose target is known. */
    record Invoke(Routine routine, List<Atom> operands) implements Op {
        @Override
        public Invoke withOperands(List<Atom> others) {
            return new Invoke(routine, others);
        }
    }

    /** A call that dispatches on its first operand. */
    record Send(Selector selector, List<Atom> operands) implements Op {
        @Override
        public Send withOperands(List<Atom> others) {
            return new Send(selector, others);
        }
    }

    /** The body of a {@code try}. If a stop unwinds to this handler, the routine returns what its clause gives. */
    record Guard(Atom handler, Invoke body) implements Op {
        @Override
        public List<Atom> operands() {
            return Lists.asList(handler, body.operands().toArray(Atom[]::new));
        }

        @Override
        public Guard withOperands(List<Atom> others) {
            return new Guard(others.get(0), body.withOperands(others.subList(1, others.size())));
        }
    }

    /** Unwinds to the handler's {@link Guard}, and has the clause run there. */
    record Stop(Atom handler, Invoke clause) implements Op {
        @Override
        public List<Atom> operands() {
            return Lists.asList(handler, clause.operands().toArray(Atom[]::new));
        }

        @Override
        public Stop withOperands(List<Atom> others) {
            return new Stop(others.get(0), clause.withOperands(others.subList(1, others.size())));
        }
    }
}
