package org.eoc.lang.run.outcome;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Probabilities as text. */
public final class Fractions {
    /** A decimal such as 1e-999999999 would take for ever to write as a fraction. */
    private static final int LARGEST_SCALE = 10_000;

    private Fractions() {}

    /** In lowest terms, as {@code 1/4}; certainty is {@code 1}. */
    public static String print(BigFraction probability) {
        BigInteger denominator = probability.getDenominator().abs();
        return probability.getNumerator().abs() + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }

    /**
     * Rounded to so many places, half to even. What would then be 0 has that many significant digits, as {@code
     * 1.25e-7}.
     */
    public static String decimal(BigFraction probability, int places) {
        BigDecimal numerator = new BigDecimal(probability.getNumerator());
        BigDecimal denominator = new BigDecimal(probability.getDenominator());
        BigDecimal rounded = numerator.divide(denominator, places, RoundingMode.HALF_EVEN);
        if (rounded.signum() != 0 || probability.signum() == 0) {
            return rounded.toPlainString();
        }
        BigDecimal small = numerator.divide(denominator, new MathContext(places, RoundingMode.HALF_EVEN));
        int exponent = small.precision() - small.scale() - 1;
        return small.scaleByPowerOfTen(-exponent).setScale(places - 1).toPlainString() + "e" + exponent;
    }

    /** Reads {@code 1/1000}, {@code 0.001} or {@code 1e-3}. */
    public static Optional<BigFraction> parse(String text) {
        try {
            if (text.contains("/")) {
                return Optional.of(BigFraction.parse(text));
            }
            BigDecimal decimal = new BigDecimal(text.strip());
            if (Math.abs((long) decimal.scale()) > LARGEST_SCALE) {
                return Optional.empty();
            }
            return Optional.of(BigFraction.of(decimal.unscaledValue())
                    .multiply(BigFraction.of(10).pow(-decimal.scale())));
        } catch (NumberFormatException | ArithmeticException malformed) {
            return Optional.empty();
        }
    }
}
