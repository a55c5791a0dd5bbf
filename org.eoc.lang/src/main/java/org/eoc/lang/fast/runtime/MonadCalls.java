package org.eoc.lang.fast.runtime;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Call;
import org.eoc.lang.monad.Choice;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.source.Span;

/** The magic calls that reach the monad, but for those on cells. One that unwinds returns null. */
public final class MonadCalls {
    private static final Signal REJECT = new Signal.Reject();

    private MonadCalls() {}

    public static Object raise(Registers cpu, Object exception) {
        return cpu.unwind(new Signal.Raise(exception));
    }

    public static Object suspend(Registers cpu, Object element) {
        return cpu.unwind(new Signal.Suspend(element));
    }

    public static Object askHost(Registers cpu, Host.Request request, Object first, Object second) {
        return cpu.host().answer(request, first, second);
    }

    public static Object reject(Registers cpu) {
        return cpu.unwind(REJECT);
    }

    public static Object choose(Registers cpu) {
        return toss(cpu, Choice.FAIR_COIN);
    }

    public static boolean isChance(
            long numerator, BigInteger bigNumerator, long denominator, BigInteger bigDenominator) {
        if (bigNumerator == null && bigDenominator == null && denominator > 0) {
            return 0 <= numerator && numerator <= denominator;
        }
        return Choice.Coin.of(Ints.whole(numerator, bigNumerator), Ints.whole(denominator, bigDenominator))
                .isPresent();
    }

    public static Object flip(
            Registers cpu, long numerator, BigInteger bigNumerator, long denominator, BigInteger bigDenominator) {
        return toss(
                cpu,
                new Choice.Coin(
                        BigFraction.of(Ints.whole(numerator, bigNumerator), Ints.whole(denominator, bigDenominator))));
    }

    private static Object toss(Registers cpu, Choice.Coin coin) {
        return cpu.request().monad().has(Monad.Trait.BRANCHES)
                ? cpu.unwind(new Signal.Fork(coin))
                : cpu.wellKnown().bool(cpu.request().dice().toss(coin));
    }

    public static Object range(Registers cpu, long from, BigInteger bigFrom, long to, BigInteger bigTo) {
        if (Ints.isLess(to, bigTo, from, bigFrom)) {
            return reject(cpu);
        }
        Choice.Range range = new Choice.Range(Ints.whole(from, bigFrom), Ints.whole(to, bigTo));
        return cpu.request().monad().has(Monad.Trait.BRANCHES)
                ? cpu.unwind(new Signal.Fork(range))
                : Ints.box(cpu.request().dice().roll(range).orElseThrow());
    }

    public static Object write(Registers cpu, String text) {
        cpu.request().terminal().print(text);
        return cpu.wellKnown().unit();
    }

    public static Object collect(Registers cpu, String text) {
        cpu.setStore(new Store(cpu.store().heap(), cpu.store().output().append(text)));
        return cpu.wellKnown().unit();
    }

    public static Object readLine(Registers cpu) {
        WellKnown known = cpu.wellKnown();
        return cpu.request()
                .terminal()
                .readLine()
                .<Object>map(line -> known.someLine().instantiate(line))
                .orElse(known.noLine());
    }

    public static Object wrong(
            Registers cpu, Span site, Object receiver, String method, Tuple typeArguments, Tuple arguments) {
        return cpu.unwind(new Signal.Wrong(new Call(
                Layout.reify(receiver),
                method,
                Arrays.stream(typeArguments.items())
                        .map(type -> ((TypeValue) type).resolved())
                        .toList(),
                Arrays.stream(arguments.items()).map(Layout::reify).toList(),
                site)));
    }

    /** For a call on a type that has no value. */
    public static Object unreachable() {
        throw new IllegalStateException("a call was reached that has no receiver");
    }
}
