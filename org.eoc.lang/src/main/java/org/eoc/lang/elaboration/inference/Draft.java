package org.eoc.lang.elaboration.inference;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.Typed;

/**
 * The result of elaborating an expression. It is <em>open</em> while nothing constrains a part of its type, as for
 * {@code Exception.throw()} or {@code []}: a sibling may still settle that.
 */
public final class Draft {
    private Supplier<Type> outline;
    private Function<Expected, Typed> closer;
    private Typed typed;

    private Draft(Supplier<Type> outline, Function<Expected, Typed> closer, Typed typed) {
        this.outline = outline;
        this.closer = closer;
        this.typed = typed;
    }

    public static Draft done(Typed typed) {
        return new Draft(null, null, typed);
    }

    public static Draft of(boolean open, Supplier<Type> outline, Function<Expected, Typed> closer) {
        return open ? new Draft(outline, closer, null) : done(closer.apply(Expected.NOTHING));
    }

    public boolean isOpen() {
        return typed == null;
    }

    /** The type, with a hole for each part that is open. */
    public Type outline() {
        return isOpen() ? outline.get() : typed.type();
    }

    /** Settles what is open by the expectation, or else by the bounds. Later calls give the same result. */
    public Typed close(Expected late) {
        if (typed == null) {
            typed = closer.apply(late);
            closer = null;
            outline = null;
        }
        return typed;
    }

    public Typed close() {
        return close(Expected.NOTHING);
    }

    public Draft map(UnaryOperator<Typed> change) {
        return isOpen() ? new Draft(this::outline, late -> change.apply(close(late)), null) : done(change.apply(typed));
    }
}
