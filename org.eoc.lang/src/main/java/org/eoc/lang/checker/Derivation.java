package org.eoc.lang.checker;

import java.util.List;
import java.util.function.Supplier;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Type;

/**
 * A typing derivation. A value's effect is {@code pure}. Side conditions are worded
 * only when someone asks.
 */
public record Derivation(
        TypingRule rule,
        Subject subject,
        Type type,
        Effect effect,
        List<Derivation> premises,
        Supplier<List<SideCondition>> conditions) {
    /** What a judgment is about. */
    public sealed interface Subject {}

    /** A value or a computation. */
    public record OfTerm(Term term) implements Subject {}

    /** A method's definition. */
    public record OfMethod(MethodDefinition method) implements Subject {}

    /** A handler. */
    public record OfHandler(Handler handler) implements Subject {}

    /** A clause of a handler. */
    public record OfClause(Clause clause) implements Subject {}

    static Derivation of(
            TypingRule rule,
            Term term,
            Type type,
            Effect effect,
            List<Derivation> premises,
            Supplier<List<SideCondition>> conditions) {
        Conditions.require(rule, type != InvalidType.INSTANCE && !effect.isInvalid(), () -> "the term has an error");
        return new Derivation(rule, new OfTerm(term), type, effect, premises, conditions);
    }
}
