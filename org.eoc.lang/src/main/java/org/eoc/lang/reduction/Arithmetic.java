package org.eoc.lang.reduction;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the primitives of {@code Int} and {@code String} compute, where Java's own operations differ. */
public final class Arithmetic {
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");

    private Arithmetic() {}

    /** Rounds down. */
    public static BigInteger div(BigInteger dividend, BigInteger divisor) {
        return BigIntegerMath.divide(dividend, divisor, RoundingMode.FLOOR);
    }

    /** Has the divisor's sign. */
    public static BigInteger mod(BigInteger dividend, BigInteger divisor) {
        BigInteger remainder = dividend.remainder(divisor);
        return remainder.signum() * divisor.signum() < 0 ? remainder.add(divisor) : remainder;
    }

    public static Optional<BigInteger> parseInt(String text) {
        return INTEGER.matcher(text).matches() ? Optional.of(new BigInteger(text)) : Optional.empty();
    }

    public static Optional<BigInteger> parseNat(String text) {
        return text.startsWith("-") ? Optional.empty() : parseInt(text);
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    public static String slice(String text, BigInteger from, BigInteger to) {
        BigInteger length = BigInteger.valueOf(length(text));
        int start = from.max(BigInteger.ZERO).min(length).intValue();
        int end = to.max(BigInteger.valueOf(start)).min(length).intValue();
        int offset = text.offsetByCodePoints(0, start);
        return text.substring(offset, text.offsetByCodePoints(offset, end - start));
    }
}
