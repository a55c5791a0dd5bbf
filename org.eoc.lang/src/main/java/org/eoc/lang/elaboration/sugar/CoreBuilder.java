package org.eoc.lang.elaboration.sugar;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.rules.Simplification;
import org.eoc.lang.source.Span;

/**
 * Builds core terms from typed parts, and knows nothing of how they were written. An operand that is a computation is
 * bound by {@code do}, from left to right.
 */
public record CoreBuilder(FileContext file) {
    /** The core returns only values, so {@code return} before a computation adds nothing. */
    public Typed returned(Typed operand, Place place) {
        return operand.term() instanceof Value value
                ? new Typed(new Return(value, place.span()), operand.type(), operand.raised(), place)
                : operand;
    }

    /** (t-do). */
    public Typed sequence(Variable variable, Typed first, Typed rest, Place place) {
        Do term = new Do(first.computation(), new Sequel(variable, first.type(), rest.computation()), place.span());
        return new Typed(term, rest.type(), first.raised().then(rest.raised()), place);
    }

    /**
     * (t-invk), for a call whose side conditions hold.
     *
     * @param operands the receiver, then the arguments
     * @param raised what the call itself raises
     * @param own the part of the place that a run shows for the call
     */
    public Typed call(
            List<Typed> operands,
            String method,
            List<Type> typeArguments,
            Type result,
            Raised raised,
            Span own,
            Place place) {
        Operands bound = new Operands();
        Value receiver = bound.add(operands.get(0));
        List<Value> arguments = Mapping.of(operands.subList(1, operands.size()), bound::add);
        return bound.around(new Call(receiver, method, typeArguments, arguments, own), result, raised, place);
    }

    /** A method with no parameters, whose effect is its body's. */
    private static MethodDefinition thunk(String name, Typed body, Type result) {
        MethodType type = new MethodType(List.of(), List.of(), List.of(), result, body.effect());
        return new MethodDefinition(name, type, Variable.wildcard(), List.of(), body.computation());
    }

    /** {@code if}: a call of {@code Bool.if} on a {@code ThenElse} object. */
    public Typed conditional(Typed condition, Typed yes, Typed no, Type type, Place place) {
        ObjectValue branches = new ObjectValue(
                List.of(file.prelude().declaration("ThenElse").at(type)),
                List.of(thunk("then", yes, type), thunk("else", no, type)));
        Type receiver =
                condition.type() == InvalidType.INSTANCE ? file.prelude().boolType() : condition.type();
        CallEffect call = new CallEffect(receiver, "if", List.of(type, branches.type()));
        Raised raised = raisedByIf(call, yes.raised().then(no.raised()), place);
        List<Typed> operands = List.of(condition, Typed.of(branches, branches.type(), place));
        return call(operands, call.method(), call.typeArguments(), type, raised, place.span(), place);
    }

    private Raised raisedByIf(CallEffect call, Raised ofArms, Place place) {
        Simplification simplification = file.rules().simplification();
        Effect effect = file.simplifying(place, () -> simplification.of(call)).orElse(Effect.INVALID);
        // On a type variable the effect is `B.if[…]`, which names the object that we made up. Its bound's covers it.
        if (call.receiver() instanceof TypeVariable receiver
                && effect.calls().stream().anyMatch(part -> part.receiver() == receiver)) {
            return ofArms.as(simplification.above(Effect.of(call.withReceiver(receiver.promoted()))), place);
        }
        return effect.equals(ofArms.effect()) ? ofArms : ofArms.as(effect, place);
    }

    /** A division by a literal above zero, which cannot fail. */
    public Typed division(Typed dividend, boolean isRemainder, BigInteger divisor, Place place) {
        Operands bound = new Operands();
        LiteralDivision term = new LiteralDivision(bound.add(dividend), isRemainder, divisor, place.span());
        return bound.around(term, file.prelude().intType(), Raised.NOTHING, place);
    }

    /** A value if its items are values, and otherwise built up from left to right. */
    public Typed list(List<Typed> items, Type element, Place place) {
        Prelude prelude = file.prelude();
        Type type = prelude.type("List", element);
        Value list = prelude.object("Nil", element);
        if (items.stream().allMatch(item -> item.term() instanceof Value)) {
            Raised raised = Raised.NOTHING;
            for (Typed item : Lists.reverse(items)) {
                list = prelude.cons(
                        element, (Value) item.term(), list, item.place().span());
                raised = item.raised().then(raised);
            }
            return new Typed(list, type, raised, place);
        }
        // Each item joins the list at once, so that a long literal does not keep a variable alive for each.
        Operands bound = new Operands();
        for (Typed item : items) {
            Value longer =
                    prelude.cons(element, bound.add(item), list, item.place().span());
            list = bound.add(returned(Typed.of(longer, type, place), item.place()));
        }
        return bound.around(new Call(list, "reverse", List.of(), List.of(), place.span()), type, Raised.NOTHING, place);
    }
}
