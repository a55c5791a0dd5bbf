package org.eoc.lang.reduction;

import java.util.Optional;
import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Footprint;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.Relocation;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Try;
import org.eoc.lang.source.Span;

/**
 * The {@code do}s and {@code try}s around a redex, innermost first: the uses of (do) and (try-ctx) in a step. Keeping
 * them between steps spares each step the walk down from the root.
 */
public final class Context {
    public static final Context EMPTY = new Context(null, null, null, null);

    /** A frame has a sequel if it is a {@code do}, and a handler if it is a {@code try}. */
    private final Sequel sequel;

    private final Handler handler;
    private final Span span;
    private final Context outer;
    private final int depth;
    private final int hash;
    private final boolean holdsCells;

    private Context(Sequel sequel, Handler handler, Span span, Context outer) {
        this.sequel = sequel;
        this.handler = handler;
        this.span = span;
        this.outer = outer;
        this.depth = outer == null ? 0 : outer.depth + sequel().pending();
        this.hash = outer == null ? 0 : 31 * outer.hash + footprint().hash();
        this.holdsCells = outer != null && (outer.holdsCells || footprint().holdsCells());
    }

    private Footprint footprint() {
        return sequel != null ? sequel.footprint() : handler.footprint();
    }

    Context enter(Do sequence) {
        return new Context(sequence.sequel(), null, sequence.span(), this);
    }

    Context enter(Try attempt) {
        return new Context(null, attempt.handler(), attempt.span(), this);
    }

    public boolean isEmpty() {
        return outer == null;
    }

    /** How many of the program's own {@code do}s and handlers are waiting. */
    public int depth() {
        return depth;
    }

    /** The innermost frame's handler, if that frame is a {@code try}. */
    public Optional<Handler> handler() {
        return Optional.ofNullable(handler);
    }

    /** What follows the innermost frame's hole. */
    public Sequel sequel() {
        return sequel != null ? sequel : handler.last();
    }

    public Span span() {
        return span;
    }

    public Context outer() {
        return outer;
    }

    /** Puts the term in the hole of the innermost frame alone. */
    public Computation plugInnermost(Computation term) {
        return handler != null ? new Try(term, handler, span) : new Do(term, sequel, span);
    }

    public Computation plug(Computation term) {
        Computation whole = term;
        for (Context frame = this; !frame.isEmpty(); frame = frame.outer) {
            whole = frame.plugInnermost(whole);
        }
        return whole;
    }

    /** From the outside in. */
    Context relocated(Relocation relocation) {
        if (!holdsCells) {
            return this;
        }
        Context around = outer.relocated(relocation);
        Sequel movedSequel = sequel == null ? null : relocation.of(sequel);
        Handler movedHandler = handler == null ? null : relocation.of(handler);
        return around == outer && movedSequel == sequel && movedHandler == handler
                ? this
                : new Context(movedSequel, movedHandler, span, around);
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Context that) || hash != that.hash || depth != that.depth) {
            return false;
        }
        for (Context left = this, right = that; left != right; left = left.outer, right = right.outer) {
            boolean same = left.handler != null
                    ? right.handler != null && AlphaEquivalence.holds(left.handler, right.handler)
                    : right.handler == null && AlphaEquivalence.holds(left.sequel, right.sequel);
            if (!same) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
