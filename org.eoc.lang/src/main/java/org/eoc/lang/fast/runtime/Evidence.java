package org.eoc.lang.fast.runtime;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eoc.lang.source.Span;

/**
 * The handlers in scope, innermost first. It is passed down as an argument, so a magic call finds its clause at once.
 */
public final class Evidence {
    private final Instance handler;
    private final Evidence outer;
    /** For each magic method that has a clause somewhere, the innermost handler with one; or else the root. */
    private final Evidence[] nearest;

    private final int depth;
    private int hash;

    /** See {@link SharedCells}. */
    int extent = SharedCells.UNKNOWN;

    private Evidence(Instance handler, Evidence outer, Evidence[] nearest) {
        this.handler = handler;
        this.outer = outer;
        this.nearest = nearest;
        this.depth = outer == null ? 0 : outer.depth + 1;
    }

    /** No handler: every call goes to the monad. */
    public static Evidence root(int magicMethods) {
        Evidence root = new Evidence(null, null, new Evidence[magicMethods]);
        Arrays.fill(root.nearest, root);
        return root;
    }

    public static Evidence enter(Evidence outer, Instance handler, int[] handled) {
        Evidence inner = new Evidence(handler, outer, outer.nearest.clone());
        for (int method : handled) {
            inner.nearest[method] = inner;
        }
        return inner;
    }

    /** Evidence for the same methods, with other parts. */
    Evidence rebuilt(Evidence otherOuter, Instance otherHandler) {
        return enter(
                otherOuter,
                otherHandler,
                IntStream.range(0, nearest.length)
                        .filter(method -> nearest[method] == this)
                        .toArray());
    }

    public static Evidence nearest(Evidence evidence, long method, BigInteger unused) {
        return evidence.nearest[(int) method];
    }

    public static boolean isRoot(Evidence evidence) {
        return evidence.outer == null;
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
