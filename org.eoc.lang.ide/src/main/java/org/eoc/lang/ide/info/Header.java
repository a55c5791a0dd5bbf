package org.eoc.lang.ide.info;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.source.Span;

/**
 * The head of a method, a {@code fun} or a {@code main}: the things that can declare an effect.
 *
 * @param end where an effect would be written, if there is none
 * @param effect the one that callers see, written or not
 */
public record Header(
        EObject node,
        Optional<TypeExpr> writtenResult,
        Optional<EffectExpr> writtenEffect,
        Optional<Expr> body,
        int end,
        Type result,
        Effect effect) {
    /** Empty for any other node, for a magic method, and where the head is too broken to tell. */
    public static Optional<Header> of(EObject node, Analysis analysis) {
        if (node instanceof MainDecl main) {
            Optional<TypeExpr> written = Optional.ofNullable(main.getType());
            Span last = written.map(analysis::span).orElseGet(() -> analysis.nameSpan(main));
            return analysis.table().typing(main).map(typing -> of(main, written, last, typing.type(), typing.effect()));
        }
        if (!Parts.isFunction(node) || node instanceof Method method && method.getKind() == MethodKind.MGC) {
            return Optional.empty();
        }
        Optional<TypeExpr> written = Parts.get(node, "result", TypeExpr.class);
        return written.map(analysis::span).or(() -> Enclosing.token(node, ")")).flatMap(last -> analysis.table()
                .signature(node)
                .map(MethodSignature::type)
                .map(type -> of(node, written, last, type.result(), type.effect())));
    }

    private static Header of(EObject node, Optional<TypeExpr> written, Span last, Type result, Effect effect) {
        return new Header(
                node,
                written,
                Parts.get(node, "effect", EffectExpr.class),
                Parts.get(node, "body", Expr.class),
                last.end(),
                result,
                effect);
    }
}
