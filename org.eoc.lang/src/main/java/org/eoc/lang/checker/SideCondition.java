package org.eoc.lang.checker;

import java.util.List;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.Type;
import org.eoc.lang.rules.ClauseFilter;

/** A side condition of a typing rule, as it held in one derivation. */
public sealed interface SideCondition {
    /** {@code mtype(T, m) = kind MT}. */
    record MethodOf(Type receiver, String method, MethodSignature signature) implements SideCondition {}

    /** {@code T ≤ T'}. */
    record Subtype(Type sub, Type sup) implements SideCondition {}

    /** {@code E ≤ E'}. */
    record Subeffect(Effect sub, Effect sup) implements SideCondition {}

    /** {@code E ⇓ E'}. */
    record Simplifies(Effect from, Effect to) implements SideCondition {}

    /** {@code F(E) = E'}. */
    record Filter(Effect from, List<ClauseFilter> clauses, Effect last, Effect to) implements SideCondition {}
}
