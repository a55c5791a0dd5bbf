package org.eoc.lang.elaboration;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.IntLiteral;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.source.Span;

/** Operators: each is a call of a method on its first operand, or an {@code if}. */
final class Operators {
    private final Elaborator file;
    private final Calls calls;
    private final Conditionals conditionals;

    Operators(Elaborator file, Calls calls, Conditionals conditionals) {
        this.file = file;
        this.calls = calls;
        this.conditionals = conditionals;
    }

    Draft unary(UnaryExpr node, Expected expected) {
        Typed operand = file.expressions().infer(node.getOperand());
        return calls.on(operand, site(node, node.getOp(), Sugar.UNARY.get(node.getOp()), List.of()), expected);
    }

    Draft binary(BinaryExpr node, Expected expected) {
        String operator = node.getOp();
        if (operator.equals("&&") || operator.equals("||")) {
            return Draft.done(conditionals.shortCircuit(node, operator.equals("&&")));
        }
        Typed left = file.expressions().infer(node.getLeft());
        Optional<BigInteger> divisor = literalDivisor(node, left.type());
        if (divisor.isPresent()) {
            return Draft.done(division(node, left, divisor.get()));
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

    private Typed division(BinaryExpr node, Typed dividend, BigInteger divisor) {
        file.expressions().infer(node.getRight());
        Span span = file.span(node);
        Operands operands = new Operands();
        LiteralDivision division =
                new LiteralDivision(operands.add(dividend), node.getOp().equals("%"), divisor, span);
        return operands.around(division, file.prelude().intType(), Raised.NOTHING, span);
    }

    private CallSite site(Expr node, String operator, String method, List<Expr> arguments) {
        return new CallSite(
                node, method, file.nameSpan(node), List.of(), arguments, ", which `" + operator + "` calls");
    }
}
