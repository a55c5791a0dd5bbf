package org.eoc.lang.elaboration;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.source.Span;

/** {@code if}, and the operators that are sugar for it: a call of {@code Bool.if} on a {@code ThenElse} object. */
final class Conditionals {
    private final Elaborator file;

    Conditionals(Elaborator file) {
        this.file = file;
    }

    Draft written(IfExpr node, Expected expected) {
        Typed condition = condition(node.getCondition());
        Draft yes = file.expressions().draft(node.getThenExpr(), expected);
        Draft no = file.expressions().draft(node.getElseExpr(), expected);
        Arms arms = new Arms(file.joins(), List.of(yes, no), expected, UnaryOperator.identity());
        return Draft.of(arms.isOpen(), late -> {
            Type type = arms.close(late);
            return choice(node, condition, yes.close(), no.close(), type);
        });
    }

    /** {@code a && b} and {@code a || b}. */
    Typed shortCircuit(BinaryExpr node, boolean isAnd) {
        Type bool = file.prelude().boolType();
        Typed left = condition(node.getLeft());
        Typed right = condition(node.getRight());
        Typed constant = new Typed(file.prelude().bool(!isAnd), bool, Raised.NOTHING, file.nameSpan(node));
        return isAnd ? choice(node, left, right, constant, bool) : choice(node, left, constant, right, bool);
    }

    private Typed condition(Expr node) {
        return file.expressions().check(node, file.prelude().boolType());
    }

    private Typed choice(Expr node, Typed condition, Typed yes, Typed no, Type type) {
        Span span = file.span(node);
        ObjectValue branches = new ObjectValue(
                List.of(file.prelude().declaration("ThenElse").at(type)),
                List.of(branch("then", yes, type), branch("else", no, type)));
        List<Type> typeArguments = List.of(type, branches.type());
        Raised ofArms = yes.raised().then(no.raised());
        Type receiver =
                condition.type() == InvalidType.INSTANCE ? file.prelude().boolType() : condition.type();
        Effect effect = file.cyclicEffects()
                .guard(node, span, () -> file.rules()
                        .simplification()
                        .of(new CallEffect(receiver, "if", typeArguments)))
                .orElse(Effect.INVALID);
        Operands operands = new Operands();
        Call call = new Call(operands.add(condition), "if", typeArguments, List.of(branches), span);
        // On a type variable the effect is `B.if[…]`, which names the object that we made up. What the arms raise
        // covers it.
        Raised raised = receiver instanceof TypeVariable
                        && effect.calls().stream().anyMatch(part -> part.receiver() == receiver)
                ? ofArms.as(
                        file.rules()
                                .simplification()
                                .above(Effect.of(new CallEffect(receiver.promoted(), "if", typeArguments))),
                        span)
                : effect.equals(ofArms.effect()) ? ofArms : ofArms.as(effect, span);
        return operands.around(call, type, raised, span);
    }

    private static MethodDefinition branch(String name, Typed arm, Type type) {
        MethodType signature = new MethodType(List.of(), List.of(), List.of(), type, arm.effect());
        return new MethodDefinition(name, signature, Variable.wildcard(), List.of(), arm.computation());
    }
}
