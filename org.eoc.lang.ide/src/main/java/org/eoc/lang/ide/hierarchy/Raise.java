package org.eoc.lang.ide.hierarchy;

import java.util.List;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.ide.info.EffectText;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;

/**
 * One magic call-effect, as it is followed from function to function. Type arguments change on the way, so only the
 * declarations of the receivers are compared.
 */
record Raise(CallEffect call) {
    /** Those that the effect simplifies to. An effect parameter has none. */
    static List<Raise> in(Effect effect) {
        return new Rules()
                .simplification().above(effect.unwrapped()).calls().stream()
                        .filter(call -> Ancestors.originOfMagic(call.receiver().parents(), call.method())
                                .isPresent())
                        .map(Raise::new)
                        .toList();
    }

    boolean mayBeIn(Effect effect) {
        return effect.isAny()
                || in(effect).stream()
                        .anyMatch(other -> meets(other.call.receiver().parents(), other.call.method()));
    }

    /** Whether a call of the method on one of these types may be this one. */
    boolean meets(List<NominalType> receiver, String method) {
        List<NominalType> own = call.receiver().parents();
        return call.method().equals(method) && (descends(own, receiver) || descends(receiver, own));
    }

    private static boolean descends(List<NominalType> lower, List<NominalType> upper) {
        return upper.stream().allMatch(type -> !Ancestors.instancesOf(type.declaration(), lower)
                .isEmpty());
    }

    /** Whether the clauses of the {@code try} may let it through. */
    boolean passes(TryExpr attempt, TypeTable table) {
        return table.handling(attempt)
                        .map(handling -> mayBeIn(handling.filtered().passed()))
                        .orElse(true)
                && attempt.getClauses().stream().noneMatch(clause -> isSurelyCaughtBy(clause, table));
    }

    /** A clause on a generic type catches only some of its instances. */
    boolean isSurelyCaughtBy(CatchClause clause, TypeTable table) {
        return call.method().equals(clause.getMethod())
                && table.caught(clause)
                        .filter(type -> Ancestors.of(call.receiver().parents()).contains(type))
                        .isPresent();
    }

    boolean mayBeCaughtBy(CatchClause clause, TypeTable table) {
        return table.caught(clause)
                .filter(type -> meets(List.of(type), clause.getMethod()))
                .isPresent();
    }

    @Override
    public String toString() {
        return new EffectText().of(Effect.of(call));
    }
}
