package org.eoc.lang.run.search;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A probability that is not kept in lowest terms. Branches that have made the same number of choices mostly have one
 * denominator, so adding them takes no gcd. It is reduced whenever its denominator has doubled in length.
 */
public final class Weight {
    public static final Weight ZERO = of(BigInteger.ZERO, BigInteger.ONE);
    public static final Weight ONE = of(BigInteger.ONE, BigInteger.ONE);

    private static final int SPARE_BITS = 256;

    private final BigInteger numerator;
    private final BigInteger denominator;
    /** The length of the denominator when it was last reduced. */
    private final int reducedBits;

    private Weight(BigInteger numerator, BigInteger denominator, int reducedBits) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.reducedBits = reducedBits;
    }

    public static Weight of(BigInteger numerator, BigInteger denominator) {
        return new Weight(numerator, denominator, denominator.bitLength());
    }

    public Weight times(BigFraction factor) {
        return factor == BigFraction.ONE
                ? this
                : times(factor.getNumerator().abs(), factor.getDenominator().abs());
    }

    public Weight times(BigInteger above, BigInteger below) {
        BigInteger top = above.equals(BigInteger.ONE) ? numerator : numerator.multiply(above);
        BigInteger bottom = denominator.multiply(below);
        if (bottom.bitLength() <= 2L * reducedBits + SPARE_BITS) {
            return new Weight(top, bottom, reducedBits);
        }
        BigInteger common = top.gcd(bottom);
        return of(top.divide(common), bottom.divide(common));
    }

    public Weight plus(Weight other) {
        int bits = Math.max(reducedBits, other.reducedBits);
        if (denominator.equals(other.denominator)) {
            return new Weight(numerator.add(other.numerator), denominator, bits);
        }
        BigInteger common = denominator.gcd(other.denominator);
        BigInteger factor = other.denominator.divide(common);
        return new Weight(
                numerator.multiply(factor).add(other.numerator.multiply(denominator.divide(common))),
                denominator.multiply(factor),
                bits);
    }

    public boolean isZero() {
        return numerator.signum() == 0;
    }

    /** The numerator over the denominator of a sum that this weight is a part of. */
    public BigInteger partOf(Weight sum) {
        return denominator.equals(sum.denominator)
                ? numerator
                : numerator.multiply(sum.denominator.divide(denominator));
    }

    public BigFraction toFraction() {
        return BigFraction.of(numerator, denominator);
    }
}
