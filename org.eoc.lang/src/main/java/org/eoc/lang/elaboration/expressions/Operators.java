package org.eoc.lang.elaboration.expressions;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.Explaining;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.elaboration.sugar.Sugar;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.DecimalLiteral;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.IntLiteral;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.rules.Ancestors;

/** Operators: each is a call of a method on its first operand, an {@code if}, or a comparison by structure. */
record Operators(FileContext file, Expressions expressions, Calls calls, Retries retries, CoreBuilder core) {
    Draft unary(UnaryExpr node, Expected expected) {
        Typed operand = expressions.infer(node.getOperand());
        return calls.on(operand, site(node, node.getOp(), Sugar.UNARY.get(node.getOp()), 0), List.of(), expected);
    }

    Draft binary(BinaryExpr node, Expected expected) {
        String operator = node.getOp();
        if (operator.equals("&&") || operator.equals("||")) {
            return Draft.done(shortCircuit(node, operator.equals("&&")));
        }
        Operand right = calls.operand(node.getRight());
        Function<Typed, Draft> rest = left ->
                isExplained(node) ? explained(node, left, right, expected) : applied(node, left, right, expected);
        return rest.apply(retries.awaiting(
                expressions.draft(node.getLeft(), Expected.NOTHING), node, List.of(right), expected, rest));
    }

    /** A condition decides a branch, and is no result. */
    private boolean isExplained(BinaryExpr node) {
        return Explaining.marks(file.resource())
                && file.trial().isEmpty()
                && Sugar.COMPARISONS.contains(node.getOp())
                && node.eContainmentFeature() != EocPackage.Literals.IF_EXPR__CONDITION
                && node.eContainmentFeature() != EocPackage.Literals.ARM__GUARD;
    }

    /** The comparison at the same type and effect, but its operands are kept for {@code _Tests.compared}. */
    private Draft explained(BinaryExpr node, Typed left, Operand right, Expected expected) {
        Map<Variable, Typed> sides = new LinkedHashMap<>();
        UnaryOperator<Typed> keep = side -> {
            Variable variable = Variable.temporary();
            sides.put(variable, side);
            return Typed.of(variable, side.type(), side.place());
        };
        Typed first = keep.apply(left);
        Operand second = new Operand(right.node(), right.isLate(), wanted -> right.draft()
                .apply(wanted)
                .map(keep));
        return applied(node, first, second, expected).map(result -> {
            Place place = result.place();
            List<Typed> parts = Lists.newArrayList(
                    result,
                    Typed.of(
                            new StringValue(Explaining.keyOf(file.span(node))),
                            file.prelude().stringType(),
                            place));
            sides.forEach((variable, side) -> parts.add(Typed.of(variable, side.type(), place)));
            Typed whole = file.prelude().boolType().equals(result.type())
                    ? core.helper("_Tests", "compared", parts, result.type(), place)
                    : result;
            for (Variable side : Lists.reverse(List.copyOf(sides.keySet()))) {
                whole = core.sequence(side, sides.get(side), whole, place);
            }
            return whole;
        });
    }

    private Draft applied(BinaryExpr node, Typed left, Operand right, Expected expected) {
        if (Prelude.is(left.type(), "Int") || Prelude.is(left.type(), "Rational")) {
            return onNumber(node, left, right, expected);
        }
        if (Prelude.is(left.type(), "String") && node.getOp().equals("+")) {
            return call(node, left, text(right), expected);
        }
        if (Sugar.COMPARISONS.contains(node.getOp())
                && !Ancestors.isDamaged(left.type())
                && !calls.answers(left.type(), Sugar.BINARY.get(node.getOp()))) {
            return byStructure(node, left, right);
        }
        return call(node, left, right, expected);
    }

    private Draft call(BinaryExpr node, Typed left, Operand right, Expected expected) {
        String operator = node.getOp();
        CallSite site = site(node, operator, Sugar.BINARY.get(operator), 1);
        if (operator.equals("!=")) {
            return calls.on(
                    calls.on(left, site, List.of(right), Expected.NOTHING).close(),
                    site(node, operator, "not", 0),
                    List.of(),
                    expected);
        }
        return calls.on(left, site, List.of(right), expected);
    }

    /** An {@code Int} converts where the other operand is a {@code Rational}. */
    private Draft onNumber(BinaryExpr node, Typed left, Operand right, Expected expected) {
        boolean isInt = Prelude.is(left.type(), "Int");
        Expected own = Expected.hint(left.type().promoted());
        // An expected `Rational` would reach into the operand, and change what its own `/` means.
        Typed other = expressions.converted(
                node.getRight(),
                right.draft().apply(isInt ? own : Expected.NOTHING).close(own),
                own.type());
        Typed first = Prelude.is(other.type(), "Rational")
                ? expressions.converted(node.getLeft(), left, other.type().promoted())
                : left;
        Place place = file.place(node);
        boolean divides = node.getOp().equals("/") || node.getOp().equals("%") && isInt && first == left;
        if (divides && isPositiveLiteral(node.getRight())) {
            return Draft.done(
                    isInt && first == left
                            ? core.division(left, node.getOp().equals("%"), ((IntValue) other.term()).value(), place)
                            : core.helper("_Rationals", "over", List.of(first, other), other.type(), place));
        }
        return call(node, first, Operand.of(right.node(), other), expected);
    }

    private static boolean isPositiveLiteral(Expr node) {
        String digits = node instanceof IntLiteral whole
                ? whole.getValue()
                : node instanceof DecimalLiteral decimal ? decimal.getValue() : null;
        return digits != null
                && digits.matches("[0-9.]*")
                && CharMatcher.inRange('1', '9').matchesAnyOf(digits);
    }

    /** What is added to a string and is none becomes its text. */
    private Operand text(Operand right) {
        Type string = file.prelude().stringType();
        Typed operand = right.draft().apply(Expected.hint(string)).close(Expected.hint(string));
        if (file.isSubtype(operand.type(), string)) {
            return Operand.of(right.node(), operand);
        }
        file.dialect().noteAddition();
        return Operand.of(
                right.node(),
                core.helper(
                        "Text", "of", List.of(operand), string, operand.place().unwritten()));
    }

    private Draft byStructure(BinaryExpr node, Typed left, Operand right) {
        Sorts sorts = new Sorts(file);
        Place place = file.place(node);
        Type type = Prelude.is(left.type(), "Ref") ? left.type().promoted() : sorts.comparedAs(left.type());
        boolean isIdentity =
                Prelude.is(type, "Ref") && Sugar.BINARY.get(node.getOp()).equals("equals");
        file.dialect().noteAddition();
        if (!isIdentity && sorts.obstacle(type).isPresent()) {
            file.note(node, new Finding.NotComparable(type));
            right.draft().apply(Expected.required(InvalidType.INSTANCE)).close();
            return Draft.done(Typed.invalid(place).withType(file.prelude().boolType()));
        }
        Typed other = right.draft().apply(Expected.required(type)).close(Expected.required(type));
        file.conforms(right.node(), other.type(), type);
        Typed order = core.helper(
                "_Structure", "compare", List.of(left, other), file.prelude().intType(), place);
        Typed compared =
                afterwards(List.of(order, core.integer(BigInteger.ZERO, place)), Sugar.BINARY.get(node.getOp()), place);
        return Draft.done(node.getOp().equals("!=") ? afterwards(List.of(compared), "not", place) : compared);
    }

    /** A further call of one comparison, at which the debugger must not stop again. */
    private Typed afterwards(List<Typed> operands, String method, Place place) {
        return core.call(
                operands,
                method,
                List.of(),
                file.prelude().boolType(),
                Raised.NOTHING,
                place.span().unwritten(),
                place);
    }

    /** {@code a && b} and {@code a || b}. */
    private Typed shortCircuit(BinaryExpr node, boolean isAnd) {
        Type bool = file.prelude().boolType();
        Typed left = expressions.check(node.getLeft(), bool);
        Typed right = expressions.check(node.getRight(), bool);
        Typed constant = Typed.of(file.prelude().bool(!isAnd), bool, file.namePlace(node));
        if (isAnd && Explaining.marks(file.resource())) {
            Variable kept = Variable.temporary();
            Typed same = Typed.of(kept, bool, left.place());
            return core.sequence(
                    kept, left, core.conditional(same, right, same, bool, file.place(node)), file.place(node));
        }
        return core.conditional(left, isAnd ? right : constant, isAnd ? constant : right, bool, file.place(node));
    }

    private CallSite site(Expr node, String operator, String method, int arguments) {
        return new CallSite(
                node, method, method, file.namePlace(node), List.of(), arguments, ", which `" + operator + "` calls");
    }
}
