package org.eoc.lang.elaboration.facts;

import java.util.List;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.TypeExpr;

/**
 * A call as the source has it, written out or as sugar.
 *
 * @param label for messages: the name of the method, or of the function, case or value that is called
 * @param sugar for messages: says what made the call, or is empty if the method is named
 */
public record CallSite(
        Expr node,
        String method,
        String label,
        Place name,
        List<TypeExpr> typeArguments,
        int arguments,
        String sugar) {}
