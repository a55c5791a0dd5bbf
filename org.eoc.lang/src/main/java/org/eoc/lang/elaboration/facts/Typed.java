package org.eoc.lang.elaboration.facts;

import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;

/** An expression in the core, with its type and effect. */
public record Typed(Term term, Type type, Raised raised, Place place) {
    /** A value, which raises nothing. */
    public static Typed of(Value value, Type type, Place place) {
        return new Typed(value, type, Raised.NOTHING, place);
    }

    /** Stands for an expression that has an error, and silences what follows from it. */
    public static Typed invalid(Place place) {
        return new Typed(Variable.wildcard(), InvalidType.INSTANCE, Raised.at(Effect.INVALID, place), place);
    }

    public Effect effect() {
        return raised.effect();
    }

    /** A value as a computation is {@code return v}. */
    public Computation computation() {
        return term instanceof Value value ? new Return(value, place.span()) : (Computation) term;
    }

    public Typed withType(Type other) {
        return new Typed(term, other, raised, place);
    }
}
