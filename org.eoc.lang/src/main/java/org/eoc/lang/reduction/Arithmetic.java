package org.eoc.lang.reduction;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

    /** Rounds down, and gives 0 for the divisor 0. */
    public static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
        return divisor.signum() == 0 ? divisor : div(dividend, divisor);
    }

    /** With the empty separator, the code points. */
    public static List<String> split(String text, String separator) {
        if (separator.isEmpty()) {
            return text.codePoints().mapToObj(Character::toString).toList();
        }
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int at = find(text, separator, 0); at >= 0; at = find(text, separator, from)) {
            parts.add(text.substring(from, at));
            from = at + separator.length();
        }
        parts.add(text.substring(from));
        return parts;
    }

    /** The next offset of the part at which it does not cut a code point in two, or -1. */
    private static int find(String text, String part, int from) {
        int at = text.indexOf(part, from);
        while (at >= 0 && (isInsidePair(text, at) || isInsidePair(text, at + part.length()))) {
            at = text.indexOf(part, at + 1);
        }
        return at;
    }

    private static boolean isInsidePair(String text, int offset) {
        return offset > 0 && Character.isSupplementaryCodePoint(text.codePointAt(offset - 1));
    }

    /** In code points, or -1. */
    public static int indexOf(String text, String part) {
        int index = find(text, part, 0);
        return index < 0 ? index : text.codePointCount(0, index);
    }

    /** The primitives from one string to another. */
    public static String changed(String method, String text) {
        return switch (method) {
            case "trim" -> text.strip();
            case "toUpper" -> text.toUpperCase(Locale.ROOT);
            case "toLower" -> text.toLowerCase(Locale.ROOT);
            default -> throw new IllegalStateException("the prelude has a primitive with no meaning: " + method);
        };
    }

    /** By code point. UTF-16 puts a pair of surrogates below some code points that are less. */
    public static int compare(String left, String right) {
        if (left.equals(right)) {
            return 0;
        }
        int at = 0;
        while (at < left.length() && at < right.length()) {
            int own = left.codePointAt(at);
            if (own != right.codePointAt(at)) {
                return Integer.compare(own, right.codePointAt(at));
            }
            at += Character.charCount(own);
        }
        return Integer.compare(left.length(), right.length());
    }
}
