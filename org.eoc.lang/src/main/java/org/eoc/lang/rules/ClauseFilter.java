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
        return new ClauseFilter(clause.receiver(), clause.method(), clause.typeParameters(), clause.effect());
    }

    public ClauseFilter withEffect(Effect other) {
        return new ClauseFilter(receiver, method, typeParameters, other);
    }
}
