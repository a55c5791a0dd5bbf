package org.eoc.lang.elaboration;

import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.source.Span;

/** An expression in the core, with its type and effect. */
record Typed(Term term, Type type, Raised raised, Span span) {
    /** Stands for an expression that has an error, and silences what follows from it. */
    static Typed invalid(Span span) {
        return new Typed(Variable.wildcard(), InvalidType.INSTANCE, Raised.at(Effect.INVALID, span), span);
    }

    Effect effect() {
        return raised.effect();
    }

    /** A value as a computation is {@code return v}. */
    Computation computation() {
        return term instanceof Value value ? new Return(value, span) : (Computation) term;
    }

    Typed withType(Type other) {
        return new Typed(term, other, raised, span);
    }
}
