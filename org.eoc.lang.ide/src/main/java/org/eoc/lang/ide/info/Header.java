package org.eoc.lang.ide.info;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.TypeExpr;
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
            Span last = main.getType() != null ? analysis.span(main.getType()) : analysis.nameSpan(main);
            return analysis.table()
                    .typing(main)
                    .map(typing -> new Header(
                            main,
                            Optional.ofNullable(main.getType()),
                            Optional.ofNullable(main.getEffect()),
                            Optional.ofNullable(main.getBody()),
                            last.end(),
                            typing.type(),
                            typing.effect()));
        }
        if (node instanceof Method method && method.getKind() != MethodKind.MGC) {
            return of(method, method.getResult(), method.getEffect(), method.getBody(), analysis);
        }
        return node instanceof FunExpr function
                ? of(function, function.getResult(), function.getEffect(), function.getBody(), analysis)
                : Optional.empty();
    }

    private static Optional<Header> of(EObject node, TypeExpr result, EffectExpr effect, Expr body, Analysis analysis) {
        Optional<Span> last = result != null ? Optional.of(analysis.span(result)) : Enclosing.token(node, ")");
        return last.flatMap(span -> analysis.table()
                .signature(node)
                .map(MethodSignature::type)
                .map(type -> new Header(
                        node,
                        Optional.ofNullable(result),
                        Optional.ofNullable(effect),
                        Optional.ofNullable(body),
                        span.end(),
                        type.result(),
                        type.effect())));
    }
}
