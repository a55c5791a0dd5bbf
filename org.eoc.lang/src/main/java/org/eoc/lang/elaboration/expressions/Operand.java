package org.eoc.lang.elaboration.expressions;

import java.util.function.Function;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.eoc.Expr;

/**
 * An argument of a call.
 *
 * @param node where to note that it does not fit; null if it is written nowhere, or a syntax error left it out
 * @param isLate whether it is an object or a function, whose parameters may need the types of the other arguments
 */
record Operand(Expr node, boolean isLate, Function<Expected, Draft> draft) {
    /** One that has been elaborated. */
    static Operand of(Expr node, Typed typed) {
        return new Operand(node, false, expected -> Draft.done(typed));
    }
}
