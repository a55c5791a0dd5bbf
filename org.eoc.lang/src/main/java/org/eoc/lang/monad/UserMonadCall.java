package org.eoc.lang.monad;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eoc.api.monad.Datum;
import org.eoc.api.monad.MagicCall;
import org.eoc.api.monad.Task;
import org.eoc.lang.checker.CoreChecker;
import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.rules.Rules;

/** A magic call, as a user's monad sees it. */
final class UserMonadCall implements MagicCall {
    private final String name;
    private final Function<Value, ? extends Task> resume;
    private final Call call;
    private final Prelude prelude;

    /** A monad of functions resumes a call each time that it is observed, and must meet the same task again. */
    private final Map<Datum, Task> resumed = new HashMap<>();

    private record Given(Value value, Prelude prelude) implements Datum {
        @Override
        public BigInteger asInt() {
            if (value.unfolded() instanceof IntValue number) {
                return number.value();
            }
            throw isNot("an Int");
        }

        @Override
        public String asString() {
            if (value.unfolded() instanceof StringValue string) {
                return string.value();
            }
            throw isNot("a String");
        }

        @Override
        public boolean asBool() {
            return Stream.of(true, false)
                    .filter(truth -> AlphaEquivalence.holds(value, prelude.bool(truth)))
                    .findFirst()
                    .orElseThrow(() -> isNot("True or False"));
        }

        private IllegalArgumentException isNot(String wanted) {
            return new IllegalArgumentException(this + " is not " + wanted);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Given that && AlphaEquivalence.holds(value, that.value);
        }

        @Override
        public int hashCode() {
            return value.footprint().hash();
        }

        @Override
        public String toString() {
            return TermPrinter.brief(value);
        }
    }

    UserMonadCall(String name, Step.Magic<?> magic) {
        this.name = name;
        this.resume = magic.resume();
        this.call = magic.call();
        this.prelude = magic.prelude();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Datum> arguments() {
        return call.arguments().stream()
                .<Datum>map(argument -> new Given(argument, prelude))
                .toList();
    }

    @Override
    public Task resume() {
        return with(prelude.unit());
    }

    @Override
    public Task resume(BigInteger result) {
        return with(new IntValue(Objects.requireNonNull(result)));
    }

    @Override
    public Task resume(String result) {
        return with(new StringValue(Objects.requireNonNull(result)));
    }

    @Override
    public Task resume(boolean result) {
        return with(prelude.bool(result));
    }

    @Override
    public Task resume(Datum result) {
        return with(((Given) result).value());
    }

    private Task with(Value result) {
        return resumed.computeIfAbsent(new Given(result, prelude), key -> checked(result));
    }

    /** Soundness rests on {@code run} giving values of the call's type, so that is checked. */
    private Task checked(Value result) {
        Rules rules = Rules.strict();
        CoreChecker checker = new CoreChecker(rules, prelude);
        Type wanted = checker.check(call).type();
        if (!rules.subtyping().isSubtype(checker.check(result).type(), wanted)) {
            throw new IllegalArgumentException(name + " must give " + wanted + ", not " + TermPrinter.brief(result));
        }
        return resume.apply(result);
    }
}
