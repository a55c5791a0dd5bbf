package org.eoc.lang.rules;

import java.util.List;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.TypeVariable;

/** What the filter knows of a clause: {@code N.m[X…]} and the effect of its body. */
public record ClauseFilter(NominalType receiver, String method, List<TypeVariable> typeParameters, Effect effect) {
    /** With the effect that the clause records. */
    public static ClauseFilter of(Clause clause) {
        return of(clause, clause.effect());
    }

    public static ClauseFilter of(Clause clause, Effect effect) {
        return new ClauseFilter(clause.receiver(), clause.method(), clause.typeParameters(), effect);
    }
}
