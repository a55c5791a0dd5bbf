package org.eoc.lang.fast.runtime;

import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eoc.lang.source.Span;

/**
 * The handlers in scope, innermost first. It is passed down as an argument, so a magic call finds its clause at once.
 */
public final class Evidence {
    private static final int FIELDS = 4;

    private final Instance handler;
    private final Evidence outer;
    // For each magic method that has a clause somewhere, the innermost handler with one; or else the root.
    // The first few are fields, which saves each call a load and each `try` an array.
    private Evidence first;
    private Evidence second;
    private Evidence third;
    private Evidence fourth;
    private final Evidence[] others;

    /** The next handler outwards for the lowest method of this one, so that passing a call on takes one load. */
    private Evidence beyond;

    private final int depth;
    private int hash;

    /** See {@link SharedCells}. */
    int extent = SharedCells.UNKNOWN;

    private Evidence(Instance handler, Evidence outer, Evidence[] others) {
        this.handler = handler;
        this.outer = outer;
        this.others = others;
        this.depth = outer == null ? 0 : outer.depth + 1;
    }

    /** No handler: every call goes to the monad. */
    public static Evidence root(int magicMethods) {
        Evidence root = new Evidence(null, null, new Evidence[Math.max(0, magicMethods - FIELDS)]);
        root.methods().forEach(root::claim);
        return root;
    }

    /** The handled methods ascend. */
    public static Evidence enter(Evidence outer, Instance handler, int[] handled) {
        Evidence inner = new Evidence(handler, outer, outer.others.length == 0 ? outer.others : outer.others.clone());
        inner.first = outer.first;
        inner.second = outer.second;
        inner.third = outer.third;
        inner.fourth = outer.fourth;
        inner.beyond = handled.length == 0 ? null : nearest(outer, handled[0], null);
        for (int method : handled) {
            inner.claim(method);
        }
        return inner;
    }

    private IntStream methods() {
        return IntStream.range(0, FIELDS + others.length);
    }

    private void claim(int method) {
        switch (method) {
            case 0 -> first = this;
            case 1 -> second = this;
            case 2 -> third = this;
            case 3 -> fourth = this;
            default -> others[method - FIELDS] = this;
        }
    }

    /** Evidence for the same methods, with other parts. */
    Evidence rebuilt(Evidence otherOuter, Instance otherHandler) {
        return enter(
                otherOuter,
                otherHandler,
                methods().filter(method -> nearest(this, method, null) == this).toArray());
    }

    public static Evidence nearest(Evidence evidence, long method, BigInteger unused) {
        return switch ((int) method) {
            case 0 -> evidence.first;
            case 1 -> evidence.second;
            case 2 -> evidence.third;
            case 3 -> evidence.fourth;
            default -> evidence.others[(int) method - FIELDS];
        };
    }

    public static Evidence beyond(Evidence evidence) {
        return evidence.beyond;
    }

    public static boolean isRoot(Evidence evidence) {
        return evidence.handler == null;
    }

    public static Instance handlerOf(Evidence evidence) {
        return evidence.handler;
    }

    /** A clause runs outside its own handler. */
    public static Evidence outerOf(Evidence evidence) {
        return evidence.outer;
    }

    public static boolean catches(Registers cpu, Instance receiver, TypeValue type, Span clause) {
        return receiver.layout().isInstance(receiver, type, clause, cpu.types());
    }

    /**
     * A stop unwinds to the nearest {@code try} of this depth. A nearer one of the same depth could only have begun
     * in a clause outside this handler, from where this handler is out of reach.
     */
    int depth() {
        return depth;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Evidence that
                        && depth == that.depth
                        && hashCode() == that.hashCode()
                        && Objects.equals(handler, that.handler)
                        && Objects.equals(outer, that.outer);
    }

    @Override
    public int hashCode() {
        if (hash == 0 && outer != null) {
            hash = Hashes.of(depth, handler, outer) | 1;
        }
        return hash;
    }
}
