package org.eoc.lang.run.outcome;

import java.math.BigDecimal;
import java.math.BigInteger;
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
