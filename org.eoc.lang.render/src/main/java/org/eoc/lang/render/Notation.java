package org.eoc.lang.render;

import org.eoc.lang.checker.Derivation;
import org.eoc.lang.checker.SideCondition;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;

/** A way to write the parts of a typing judgment. */
public interface Notation {
    String subject(Derivation.Subject subject);

    /** What stands after the colon. */
    String typing(Derivation derivation);

    String condition(SideCondition condition);

    String assumption(Variable variable, Type type);

    String bound(TypeVariable variable);
}
