package org.eoc.lang.elaboration;

import java.util.List;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.source.Span;

/**
 * A call as the source has it, written out or as sugar.
 *
 * @param sugar for messages: says what made the call, or is empty if the method is named
 */
record CallSite(
        Expr node, String method, Span name, List<TypeExpr> typeArguments, List<Expr> arguments, String sugar) {}
