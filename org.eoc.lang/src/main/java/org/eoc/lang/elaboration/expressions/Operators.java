package org.eoc.lang.elaboration.expressions;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.elaboration.sugar.Sugar;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.IntLiteral;
import org.eoc.lang.eoc.UnaryExpr;

/** Operators: each is a call of a method on its first operand, or an {@code if}. */
record Operators(FileContext file, Expressions expressions, Calls calls, CoreBuilder core) {

    Draft unary(UnaryExpr node, Expected expected) {
        Typed operand = expressions.infer(node.getOperand());
        return calls.on(operand, site(node, node.getOp(), Sugar.UNARY.get(node.getOp()), List.of()), expected);
    }

    Draft binary(BinaryExpr node, Expected expected) {
        String operator = node.getOp();
        if (operator.equals("&&") || operator.equals("||")) {
            return Draft.done(shortCircuit(node, operator.equals("&&")));
        }
        Typed left = expressions.infer(node.getLeft());
        Optional<BigInteger> divisor = literalDivisor(node, left.type());
        if (divisor.isPresent()) {
            expressions.infer(node.getRight());
            return Draft.done(core.division(left, operator.equals("%"), divisor.get(), file.place(node)));
        }
        CallSite site = site(node, operator, Sugar.BINARY.get(operator), Collections.singletonList(node.getRight()));
        if (operator.equals("!=")) {
            return calls.on(
                    calls.on(left, site, Expected.NOTHING).close(), site(node, operator, "not", List.of()), expected);
        }
        return calls.on(left, site, expected);
    }

    private Optional<BigInteger> literalDivisor(BinaryExpr node, Type dividend) {
        boolean divides = node.getOp().equals("/") || node.getOp().equals("%");
        if (divides
                && node.getRight() instanceof IntLiteral literal
                && dividend != InvalidType.INSTANCE
                && file.isSubtype(dividend, file.prelude().intType())) {
            return Optional.of(new BigInteger(literal.getValue())).filter(divisor -> divisor.signum() > 0);
        }
        return Optional.empty();
    }

    /** {@code a && b} and {@code a || b}. */
    private Typed shortCircuit(BinaryExpr node, boolean isAnd) {
        Type bool = file.prelude().boolType();
        Typed left = expressions.check(node.getLeft(), bool);
        Typed right = expressions.check(node.getRight(), bool);
        Typed constant = Typed.of(file.prelude().bool(!isAnd), bool, file.namePlace(node));
        return core.conditional(left, isAnd ? right : constant, isAnd ? constant : right, bool, file.place(node));
    }

    private CallSite site(Expr node, String operator, String method, List<Expr> arguments) {
        return new CallSite(
                node, method, file.namePlace(node), List.of(), arguments, ", which `" + operator + "` calls");
    }
}
