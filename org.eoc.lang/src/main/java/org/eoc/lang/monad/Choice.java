package org.eoc.lang.monad;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.IntValue;

/**
 * What a call of {@code Chooser}, {@code Search} or {@code Random} offers. Both engines, and every choosing monad, read
 * it.
 */
public sealed interface Choice {
    Coin FAIR_COIN = new Coin(BigFraction.of(1, 2));
    Range NOTHING = new Range(BigInteger.ONE, BigInteger.ZERO);

    /** Of a call of one of those methods. Empty where its arguments have no meaning. */
    static Optional<? extends Choice> of(Call call) {
        List<BigInteger> numbers =
                Lists.transform(call.arguments(), argument -> ((IntValue) argument.unfolded()).value());
        return switch (Operation.named(call.method()).orElseThrow()) {
            case CHOOSE -> Optional.of(FAIR_COIN);
            case RANGE -> Optional.of(new Range(numbers.get(0), numbers.get(1)));
            case FLIP -> Coin.of(numbers.get(0), numbers.get(1));
            case REJECT -> Optional.of(NOTHING);
            default -> throw new IllegalArgumentException(call.method() + " offers no choice");
        };
    }

    /** {@code True}, then {@code False}. A side that has no chance is left out. */
    record Coin(BigFraction chanceOfTrue) implements Choice {
        /** Empty unless the fraction is from 0 to 1. */
        public static Optional<Coin> of(BigInteger numerator, BigInteger denominator) {
            return Optional.of(denominator)
                    .filter(divisor -> divisor.signum() != 0)
                    .map(divisor -> BigFraction.of(numerator, divisor))
                    .filter(chance -> chance.signum() >= 0 && chance.compareTo(BigFraction.ONE) <= 0)
                    .map(Coin::new);
        }

        public BigFraction chanceOf(boolean side) {
            return side ? chanceOfTrue : BigFraction.ONE.subtract(chanceOfTrue);
        }

        public List<Boolean> sides() {
            return Stream.of(true, false)
                    .filter(side -> chanceOf(side).signum() > 0)
                    .toList();
        }
    }

    /** The integers from one to the other, ascending, both included. */
    record Range(BigInteger from, BigInteger to) implements Choice {
        public BigInteger size() {
            return to.subtract(from).add(BigInteger.ONE).max(BigInteger.ZERO);
        }

        public Iterable<BigInteger> members() {
            return () -> Stream.iterate(from, member -> member.compareTo(to) <= 0, member -> member.add(BigInteger.ONE))
                    .iterator();
        }
    }
}
