package org.eoc.lang.elaboration.sugar;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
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
import org.eoc.lang.rules.Ancestors;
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
        return new MethodDefinition(
                name,
                MethodType.of(result, body.effect()),
                Variable.ofArm(body.place().span().unwritten()),
                List.of(),
                body.computation());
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

    /** A call of a pure method of one of the prelude's objects. */
    public Typed helper(String owner, String method, List<Typed> arguments, Type result, Place place) {
        ObjectValue receiver = file.prelude().object(owner);
        List<Typed> operands =
                Lists.asList(Typed.of(receiver, receiver.type(), place), arguments.toArray(Typed[]::new));
        return call(operands, method, List.of(), result, Raised.NOTHING, place.span(), place);
    }

    /** A call of a pure method with no type parameters. */
    public Typed pureCall(List<Typed> operands, String method, Type result, Place place) {
        return call(operands, method, List.of(), result, Raised.NOTHING, place.span(), place);
    }

    public Typed integer(BigInteger number, Place place) {
        return Typed.of(new IntValue(number), file.prelude().intType(), place);
    }

    /** The parts are in lowest terms. */
    public Typed rational(Typed numerator, BigInteger denominator, Place place) {
        return helper(
                "_Rationals",
                "lowest",
                List.of(numerator, integer(denominator, place)),
                file.prelude().type("Rational"),
                place);
    }

    /** An {@code Int} as a {@code Rational}, where that is the type. Anything else stays. */
    public Typed converted(Typed operand, Type type) {
        if (!(type instanceof ObjectType && Prelude.is(type, "Rational") && Prelude.is(operand.type(), "Int"))) {
            return operand;
        }
        // A computation has a step of its own for the debugger to stop at.
        Typed whole = rational(
                operand,
                BigInteger.ONE,
                operand.term() instanceof Value
                        ? operand.place()
                        : operand.place().unwritten());
        return new Typed(whole.term(), whole.type(), whole.raised(), operand.place());
    }

    /** The object, with the methods that its ancestors with effect parameters ask for: each gives the object itself. */
    public ObjectValue object(List<NominalType> parents, List<MethodDefinition> methods, Span span) {
        List<MethodDefinition> all = new ArrayList<>(methods);
        Set<String> views = new HashSet<>();
        for (NominalType ancestor : file.dialect().isSharp() ? Ancestors.of(parents) : Set.<NominalType>of()) {
            ancestor.declaration().view().filter(view -> views.add(view.name())).ifPresent(view -> {
                Variable self = Variable.named(Variable.THIS);
                all.add(new MethodDefinition(
                        view.name(),
                        view.type().substitute(ancestor.instantiation()),
                        self,
                        List.of(),
                        new Return(self, span.unwritten())));
            });
        }
        return new ObjectValue(parents, all);
    }

    /** An object of the case, which has the case's type and no more. It is a value if its fields are. */
    public Typed construction(DataType.Case made, List<Type> typeArguments, List<Typed> fields, Place place) {
        Operands bound = new Operands();
        List<Type> types = made.fieldTypes(typeArguments);
        List<MethodDefinition> getters = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            getters.add(Prelude.getter(made.fields().get(i), types.get(i), bound.add(fields.get(i)), place.span()));
        }
        NominalType type = new NominalType(made.declaration(), typeArguments);
        return bound.around(
                object(List.of(type), getters, place.span()),
                file.rules().simplification().within(type.asType()),
                place);
    }

    /** {@code fun(a…) => body}, where the body has the variables. */
    public Typed function(List<Variable> parameters, List<Type> types, Typed body, Type result, Place place) {
        return function(Variable.wildcard(), parameters, types, body, result, place);
    }

    Typed function(Variable self, List<Variable> parameters, List<Type> types, Typed body, Type result, Place place) {
        MethodType type =
                new MethodType(List.of(), Mapping.of(parameters, Variable::name), types, result, body.effect());
        ObjectValue object = new ObjectValue(
                List.of(), List.of(new MethodDefinition(ObjectType.APPLY, type, self, parameters, body.computation())));
        return Typed.of(object, object.type(), place);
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
