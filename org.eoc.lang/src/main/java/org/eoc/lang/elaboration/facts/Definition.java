package org.eoc.lang.elaboration.facts;

import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Type;
import org.eoc.lang.source.Span;

/**
 * A {@code val}, a {@code main} or a test in the core.
 *
 * @param name empty for the unnamed {@code main}
 * @param type the declared type, or else the body's
 * @param raised the body's effect, whatever is declared
 */
public record Definition(String name, Span span, Computation body, Type type, Raised raised) {
    public Effect effect() {
        return raised.effect();
    }
}
