package org.eoc.lang.reduction;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Span;

/**
 * The prelude's methods that have no body. Each takes one step, to its result or to the call that reports its failure.
 */
public final class Primitives {
    private final Prelude prelude;
    private final DynamicTypes types;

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

    Computation reduce(Call call) {
        Value receiver = call.receiver().unfolded();
        if (receiver instanceof IntValue number) {
            return ofInt(number.value(), call);
        }
        return receiver instanceof StringValue string
                ? ofString(string.value(), call)
                : textOf(call.arguments().get(0).unfolded(), call.span());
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
            case "plus" -> new Return(new StringValue(self + string(call)), span);
            case "length" -> new Return(IntValue.of(Arithmetic.length(self)), span);
            case "slice" ->
                new Return(new StringValue(Arithmetic.slice(self, integer(call, 0), integer(call, 1))), span);
            case "toInt" -> orFailure(Arithmetic.parseInt(self).map(IntValue::new), call);
            case "toNat" -> orFailure(Arithmetic.parseNat(self).map(number -> prelude.nat(number, span)), call);
            default ->
                new Return(comparison(call.method(), TypePrinter.BY_CODE_POINT.compare(self, string(call))), span);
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
        return new Return(new StringValue(TermPrinter.print(value)), span);
    }

    private static BigInteger integer(Call call, int index) {
        return ((IntValue) call.arguments().get(index).unfolded()).value();
    }

    private static String string(Call call) {
        return ((StringValue) call.arguments().get(0).unfolded()).value();
    }
}
