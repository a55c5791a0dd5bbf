package org.eoc.lang.fast.ir;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The intermediate language: first order, with evidence and type arguments as ordinary operands. An operand is
 * converted to whatever representation its place asks for.
 */
public sealed interface Op {
    /** The atoms that this operation itself reads, apart from those of the operations in it. */
    List<Atom> operands();

    /** The same operation on other atoms, which stand in the order of {@link #operands}. */
    Op withOperands(List<Atom> others);

    /** Whether it may leave its routine by unwinding, as far as the routines that are known to be quiet tell. */
    boolean mayUnwind();

    /** Whether it can be dropped if its result is not used. */
    default boolean isPure() {
        return false;
    }

    /** The same operation, with the direct call that it makes changed. */
    default Op withCall(UnaryOperator<Invoke> change) {
        return this;
    }

    /** An operation that holds others, and reads no atom itself. */
    sealed interface Compound extends Op {
        @Override
        default List<Atom> operands() {
            return List.of();
        }

        @Override
        default Op withOperands(List<Atom> others) {
            throw new IllegalStateException("an operation that holds others has no operands");
        }
    }

    /** An operation that only builds or inspects a value. */
    sealed interface Plain extends Op {
        @Override
        default boolean mayUnwind() {
            return false;
        }

        @Override
        default boolean isPure() {
            return true;
        }
    }

    /** Runs {@code value}, then {@code body} with the result in the local. */
    record Let(Atom.Local local, Op value, Op body) implements Compound {
        @Override
        public boolean mayUnwind() {
            return value.mayUnwind() || body.mayUnwind();
        }
    }

    /** The test is an {@link IsA}, or the {@link Apply} of a primitive that gives a boolean. */
    record Branch(Op test, Op yes, Op no) implements Compound {
        @Override
        public boolean mayUnwind() {
            return yes.mayUnwind() || no.mayUnwind();
        }
    }

    /** The atom itself. */
    record Move(Atom atom) implements Plain {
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
    record IsA(Atom atom, List<Shape> shapes) implements Plain {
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
    record Part(Atom atom, Shape shape, int index) implements Plain {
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

        @Override
        public boolean mayUnwind() {
            return primitive.behaviour() == Primitive.Behaviour.UNWINDS;
        }

        @Override
        public boolean isPure() {
            return primitive.behaviour() == Primitive.Behaviour.READS;
        }
    }

    /** A new instance. */
    record New(Shape shape, List<Atom> operands) implements Plain {
        @Override
        public New withOperands(List<Atom> others) {
            return new New(shape, others);
        }
    }

    /** A tuple of the operands. */
    record Pack(List<Atom> operands) implements Plain {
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

        @Override
        public boolean mayUnwind() {
            return !routine.isQuiet();
        }

        @Override
        public Invoke withCall(UnaryOperator<Invoke> change) {
            return change.apply(this);
        }
    }

    /** A call that dispatches on its first operand. */
    record Send(Selector selector, List<Atom> operands) implements Op {
        @Override
        public Send withOperands(List<Atom> others) {
            return new Send(selector, others);
        }

        @Override
        public boolean mayUnwind() {
            return selector.targets().values().stream()
                    .anyMatch(target -> !target.routine().isQuiet());
        }

        @Override
        public boolean isPure() {
            return selector.isPure();
        }
    }

    /** A direct call on behalf of a handler, which is the first operand. */
    sealed interface Handling extends Op {
        Atom handler();

        Invoke call();

        Op with(Atom handler, Invoke call);

        @Override
        default List<Atom> operands() {
            return Lists.asList(handler(), call().operands().toArray(Atom[]::new));
        }

        @Override
        default Op withOperands(List<Atom> others) {
            return with(others.get(0), call().withOperands(others.subList(1, others.size())));
        }

        @Override
        default boolean mayUnwind() {
            return true;
        }

        @Override
        default Op withCall(UnaryOperator<Invoke> change) {
            return with(handler(), change.apply(call()));
        }
    }

    /** Calls the body of a {@code try}. If a stop unwinds to this handler, the result is that of its clause. */
    record Guard(Atom handler, Invoke call) implements Handling {
        @Override
        public Guard with(Atom other, Invoke body) {
            return new Guard(other, body);
        }
    }

    /** Unwinds to the handler's {@link Guard}, and has the clause called there. */
    record Stop(Atom handler, Invoke call) implements Handling {
        @Override
        public Stop with(Atom other, Invoke clause) {
            return new Stop(other, clause);
        }
    }
}
