package org.eoc.lang.ide.refactor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.ReturnExpr;
import org.eoc.lang.eoc.TupleExpr;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.ide.info.EffectText;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Ranges;

/** The order of evaluation, as far as moving an expression must know it. */
record Order(TypeTable table) {
    /**
     * What its container evaluates before it. Empty unless the container evaluates it exactly once, and under the
     * container's own handlers.
     */
    static Optional<List<Expr>> before(Expr node) {
        EObject owner = node.eContainer();
        boolean isOperand = owner instanceof CallExpr
                || owner instanceof UnaryExpr
                || owner instanceof TupleExpr
                || owner instanceof ListLiteral
                || owner instanceof ReturnExpr
                || owner instanceof DoExpr
                || owner instanceof BinaryExpr binary
                        && (node == binary.getLeft() || !List.of("&&", "||").contains(binary.getOp()))
                || owner instanceof IfExpr choice && node == choice.getCondition()
                || owner instanceof MatchExpr;
        Ranges ranges = EocResource.of(node).ranges();
        return !isOperand
                ? Optional.empty()
                : Optional.of(owner.eContents().stream()
                        .filter(Expr.class::isInstance)
                        .map(Expr.class::cast)
                        .filter(other ->
                                ranges.of(other).end() <= ranges.of(node).start())
                        .toList());
    }

    /** The name of a function has no typing of its own, where it is called. */
    Effect effectOf(Expr node) {
        return new Rules()
                .simplification()
                .above(table.typing(node).map(TypeTable.Typing::effect).orElse(Effect.PURE));
    }

    /** Refuses to move an expression with an effect past another. */
    void checkSwap(Expr moved, List<Expr> passed, String relation) {
        passed.stream()
                .filter(other -> !effectOf(moved).isPure() && !effectOf(other).isPure())
                .findFirst()
                .ifPresent(other -> {
                    throw new Refused("Its effect " + Wording.code(new EffectText().of(effectOf(moved)))
                            + " would come " + relation + " that of "
                            + Wording.code(Wording.cut(
                                    EocResource.of(other).ranges().of(other).text(), 40)) + ".");
                });
    }
}
