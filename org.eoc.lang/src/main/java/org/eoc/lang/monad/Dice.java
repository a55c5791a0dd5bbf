package org.eoc.lang.monad;

import com.google.common.hash.Hashing;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/** The random draws of the {@code sample} monad. One seed gives the same draws on every JVM and in both engines. */
public final class Dice {
    private final Random random;

    public Dice(long seed) {
        // Neighbouring seeds would give java.util.Random nearly the same first draw.
        this.random = new Random(Hashing.murmur3_128().hashLong(seed).asLong());
    }

    public boolean toss(Choice.Coin coin) {
        BigFraction chance = coin.chanceOfTrue();
        return below(chance.getDenominator().abs())
                        .compareTo(chance.getNumerator().abs())
                < 0;
    }

    /** Empty for an empty range. */
    public Optional<BigInteger> roll(Choice.Range range) {
        return range.size().signum() == 0
                ? Optional.empty()
                : Optional.of(range.from().add(below(range.size())));
    }

    private BigInteger below(BigInteger limit) {
        int bits = limit.subtract(BigInteger.ONE).bitLength();
        BigInteger draw;
        do {
            draw = new BigInteger(bits, random);
        } while (draw.compareTo(limit) >= 0);
        return draw;
    }
}
