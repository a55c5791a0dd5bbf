package org.eoc.lang.reduction;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Span;

/**
 * The prelude's methods that have no body. Each takes one step, to its result or to the call that reports its failure.
 */
public final class Primitives {
    private final Prelude prelude;
    private final DynamicTypes types;
    private final ArbitraryOrder<Equivalence.Wrapper<Value>> others = new ArbitraryOrder<>();

    Primitives(Prelude prelude, DynamicTypes types) {
        this.prelude = prelude;
        this.types = types;
    }

    /** The call with which the primitive reports its failure, for one that can fail. */
    public static Call failure(String method, Prelude prelude, Span span) {
        return switch (method) {
            case "div", "mod" ->
                new Call(prelude.object("DivisionByZero"), "throw", List.of(prelude.intType()), List.of(), span);
            case "toInt", "toNat" ->
                new Call(
                        prelude.object("Failure", prelude.type(method.substring("to".length()))),
                        "fail",
                        List.of(),
                        List.of(),
                        span);
            default -> throw new IllegalArgumentException(method + " cannot fail");
        };
    }

    Computation reduce(MethodDeclaration method, Call call) {
        Value receiver = call.receiver().unfolded();
        return switch (method.owner().name()) {
            case "Int" -> ofInt(((IntValue) receiver).value(), call);
            case "String" -> ofString(((StringValue) receiver).value(), call);
            case "Text" -> textOf(call.arguments().get(0).unfolded(), call.span());
            case "_Ints" ->
                new Return(
                        new IntValue(
                                call.method().equals("gcd")
                                        ? integer(call, 0).gcd(integer(call, 1))
                                        : Arithmetic.quotient(integer(call, 0), integer(call, 1))),
                        call.span());
            case "_Strings" -> new Return(ofStrings(call), call.span());
            case Refutation.OWNER -> reasonFor(call);
            default -> ofStructure(call);
        };
    }

    private Call reasonFor(Call call) {
        boolean isRefuted = types.isInstance(
                types.parentsOf(call.arguments().get(0).unfolded()), Refutation.type(prelude), call.span());
        return Refutation.reason(isRefuted, call.arguments(), prelude, call.span());
    }

    private Value ofStrings(Call call) {
        if (call.method().equals("split")) {
            Value list = prelude.object("Nil", prelude.stringType());
            for (String part : Lists.reverse(Arithmetic.split(string(call, 0), string(call, 1)))) {
                list = prelude.cons(prelude.stringType(), new StringValue(part), list, call.span());
            }
            return list;
        }
        return call.method().equals("indexOf")
                ? IntValue.of(Arithmetic.indexOf(string(call, 0), string(call, 1)))
                : new StringValue(Arithmetic.changed(call.method(), string(call, 0)));
    }

    private Computation ofStructure(Call call) {
        Value first = call.arguments().get(0).unfolded();
        if (call.method().equals("name")) {
            return new Return(first instanceof StringValue ? first : new StringValue(""), call.span());
        }
        if (call.method().equals("write")) {
            return forKind(
                    first instanceof ObjectValue object ? types.writtenAs(object.type()) : Structure.OTHER,
                    call,
                    List.of(first));
        }
        Value second = call.arguments().get(1).unfolded();
        if (first instanceof ObjectValue one && second instanceof ObjectValue other) {
            Structure kind = types.structureOf(one.type());
            if (kind != Structure.OTHER && kind == types.structureOf(other.type())) {
                return forKind(kind, call, List.of(one, other));
            }
        }
        return new Return(IntValue.of(order(first, second)), call.span());
    }

    /** Of values that have no parts in common. Those of different sorts go by their sorts. */
    private int order(Value first, Value second) {
        if (first instanceof IntValue one && second instanceof IntValue other) {
            return one.value().compareTo(other.value());
        }
        if (first instanceof StringValue one && second instanceof StringValue other) {
            return Arithmetic.compare(one.value(), other.value());
        }
        int bySort = Integer.compare(sortOf(first), sortOf(second));
        return bySort != 0
                ? bySort
                : others.compare(AlphaEquivalence.OF_VALUES.wrap(first), AlphaEquivalence.OF_VALUES.wrap(second));
    }

    private int sortOf(Value value) {
        return value instanceof ObjectValue object
                ? types.structureOf(object.type()).ordinal()
                : value instanceof IntValue ? -1 : value instanceof StringValue ? -2 : -3;
    }

    /** The same call of the method for the kind, at the type arguments that those values have. */
    private Call forKind(Structure kind, Call call, List<Value> inspected) {
        List<Type> arguments = inspected.stream()
                .flatMap(value -> kind.instanceIn(ObjectType.of(types.parentsOf(value), Map.of())).stream())
                .flatMap(type -> type.arguments().stream())
                .toList();
        return new Call(call.receiver(), kind.method(call.method()), arguments, call.arguments(), call.span());
    }

    Computation reduce(LiteralDivision division) {
        BigInteger dividend = ((IntValue) division.dividend().unfolded()).value();
        BigInteger result = division.isRemainder()
                ? Arithmetic.mod(dividend, division.divisor())
                : Arithmetic.div(dividend, division.divisor());
        return new Return(new IntValue(result), division.span());
    }

    private Computation ofInt(BigInteger self, Call call) {
        String method = call.method();
        if ((method.equals("div") || method.equals("mod")) && integer(call, 0).signum() == 0) {
            return failure(method, prelude, call.span());
        }
        return new Return(
                switch (method) {
                    case "plus" -> new IntValue(self.add(integer(call, 0)));
                    case "minus" -> new IntValue(self.subtract(integer(call, 0)));
                    case "times" -> new IntValue(self.multiply(integer(call, 0)));
                    case "div" -> new IntValue(Arithmetic.div(self, integer(call, 0)));
                    case "mod" -> new IntValue(Arithmetic.mod(self, integer(call, 0)));
                    case "min" -> new IntValue(self.min(integer(call, 0)));
                    case "max" -> new IntValue(self.max(integer(call, 0)));
                    case "negate" -> new IntValue(self.negate());
                    case "abs" -> new IntValue(self.abs());
                    case "toNat" -> prelude.nat(self, call.span());
                    default -> comparison(method, self.compareTo(integer(call, 0)));
                },
                call.span());
    }

    private Computation ofString(String self, Call call) {
        Span span = call.span();
        return switch (call.method()) {
            case "plus" -> new Return(new StringValue(self + string(call, 0)), span);
            case "length" -> new Return(IntValue.of(Arithmetic.length(self)), span);
            case "slice" ->
                new Return(new StringValue(Arithmetic.slice(self, integer(call, 0), integer(call, 1))), span);
            case "toInt" -> orFailure(Arithmetic.parseInt(self).map(IntValue::new), call);
            case "toNat" -> orFailure(Arithmetic.parseNat(self).map(number -> prelude.nat(number, span)), call);
            default -> new Return(comparison(call.method(), Arithmetic.compare(self, string(call, 0))), span);
        };
    }

    private Computation orFailure(Optional<Value> result, Call call) {
        return result.isPresent()
                ? new Return(result.get(), call.span())
                : failure(call.method(), prelude, call.span());
    }

    private Value comparison(String method, int order) {
        return prelude.bool(
                switch (method) {
                    case "equals" -> order == 0;
                    case "lessThan" -> order < 0;
                    case "atMost" -> order <= 0;
                    case "greaterThan" -> order > 0;
                    case "atLeast" -> order >= 0;
                    default ->
                        throw new IllegalStateException("the prelude has a primitive with no meaning: " + method);
                });
    }

    private Computation textOf(Value value, Span span) {
        if (value instanceof ObjectValue object && types.hasShow(object.type())) {
            return new Call(object, "show", List.of(), List.of(), span);
        }
        if (value instanceof ObjectValue object && types.hasParts(object.type())) {
            return Structure.text(object, prelude, span);
        }
        return new Return(new StringValue(TermPrinter.print(value)), span);
    }

    private static BigInteger integer(Call call, int index) {
        return ((IntValue) call.arguments().get(index).unfolded()).value();
    }

    private static String string(Call call, int index) {
        return ((StringValue) call.arguments().get(index).unfolded()).value();
    }
}
