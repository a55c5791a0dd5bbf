package org.eoc.lang.fast.runtime;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import org.eoc.lang.reduction.Arithmetic;

/**
 * Arithmetic on unboxed {@code Int}s. One is a long and a {@code BigInteger}: the latter is null unless the long is
 * {@link #BIG}. A result is a long alone, with any big part left in {@link Registers#big}.
 */
public final class Ints {
    public static final long BIG = Long.MIN_VALUE;

    private Ints() {}

    public static long small(Object boxed) {
        return boxed instanceof SmallInt number ? number.value() : BIG;
    }

    public static BigInteger big(Object boxed) {
        return boxed instanceof SmallInt ? null : (BigInteger) boxed;
    }

    public static Object box(long small, BigInteger big) {
        return big == null ? new SmallInt(small) : big;
    }

    public static Object box(BigInteger number) {
        return isSmall(number) ? new SmallInt(number.longValue()) : number;
    }

    public static BigInteger whole(long small, BigInteger big) {
        return big == null ? BigInteger.valueOf(small) : big;
    }

    private static boolean isSmall(BigInteger number) {
        return number.bitLength() < Long.SIZE && number.longValue() != BIG;
    }

    static long result(Registers cpu, BigInteger number) {
        return isSmall(number) ? number.longValue() : Results.of(BIG, number, cpu);
    }

    public static long plus(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        long sum = a + b;
        return bigA == null && bigB == null && ((a ^ sum) & (b ^ sum)) >= 0 && sum != BIG
                ? sum
                : result(cpu, whole(a, bigA).add(whole(b, bigB)));
    }

    public static long minus(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        long difference = a - b;
        return bigA == null && bigB == null && ((a ^ b) & (a ^ difference)) >= 0 && difference != BIG
                ? difference
                : result(cpu, whole(a, bigA).subtract(whole(b, bigB)));
    }

    public static long times(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        long product = a * b;
        return bigA == null && bigB == null && Math.multiplyHigh(a, b) == product >> (Long.SIZE - 1) && product != BIG
                ? product
                : result(cpu, whole(a, bigA).multiply(whole(b, bigB)));
    }

    // With a positive literal as b, the JIT folds the limits, and they exclude BIG too.

    public static long plusLiteral(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        return a + b > BIG + b ? a + b : result(cpu, whole(a, bigA).add(whole(b, bigB)));
    }

    public static long minusLiteral(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        return a > BIG + b ? a - b : result(cpu, whole(a, bigA).subtract(whole(b, bigB)));
    }

    public static long timesLiteral(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        long limit = Long.MAX_VALUE / b;
        return -limit <= a && a <= limit ? a * b : result(cpu, whole(a, bigA).multiply(whole(b, bigB)));
    }

    /** The divisor is not 0. Most processors divide 32 bits much faster than 64. */
    public static long div(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        if ((a | b) >>> (Integer.SIZE - 1) == 0) {
            return (int) a / (int) b;
        }
        return bigA == null && bigB == null
                ? Math.floorDiv(a, b)
                : result(cpu, Arithmetic.div(whole(a, bigA), whole(b, bigB)));
    }

    public static long mod(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        if ((a | b) >>> (Integer.SIZE - 1) == 0) {
            return (int) a % (int) b;
        }
        return bigA == null && bigB == null
                ? Math.floorMod(a, b)
                : result(cpu, Arithmetic.mod(whole(a, bigA), whole(b, bigB)));
    }

    /** The JIT multiplies in place of dividing by a constant, so a narrower division would only add a test. */
    public static long divLiteral(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        return a >= 0 && b > 0 ? a / b : div(cpu, a, bigA, b, bigB);
    }

    public static long modLiteral(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        return a >= 0 && b > 0 ? a % b : mod(cpu, a, bigA, b, bigB);
    }

    public static long quotient(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        return b == 0 ? 0 : div(cpu, a, bigA, b, bigB);
    }

    public static long gcd(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        return bigA == null && bigB == null
                ? LongMath.gcd(Math.abs(a), Math.abs(b))
                : result(cpu, whole(a, bigA).gcd(whole(b, bigB)));
    }

    public static long negate(Registers cpu, long a, BigInteger bigA) {
        return bigA == null ? -a : result(cpu, bigA.negate());
    }

    public static long abs(Registers cpu, long a, BigInteger bigA) {
        return bigA == null ? Math.abs(a) : result(cpu, bigA.abs());
    }

    public static long min(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        return isLess(a, bigA, b, bigB) ? Results.of(a, bigA, cpu) : Results.of(b, bigB, cpu);
    }

    public static long max(Registers cpu, long a, BigInteger bigA, long b, BigInteger bigB) {
        return isLess(a, bigA, b, bigB) ? Results.of(b, bigB, cpu) : Results.of(a, bigA, cpu);
    }

    public static boolean isEqual(long a, BigInteger bigA, long b, BigInteger bigB) {
        return a == b && (bigA == null || bigA.equals(bigB));
    }

    public static boolean isLess(long a, BigInteger bigA, long b, BigInteger bigB) {
        return bigA == null && bigB == null ? a < b : whole(a, bigA).compareTo(whole(b, bigB)) < 0;
    }

    public static boolean isInt(Object value) {
        return value instanceof SmallInt || value instanceof BigInteger;
    }

    public static String text(long a, BigInteger bigA) {
        return bigA == null ? Long.toString(a) : bigA.toString();
    }

    public static Object toNat(long a, BigInteger bigA, Object zero, Layout succ) {
        Object numeral = zero;
        for (long left = bigA == null ? a : bigA.signum() * Long.MAX_VALUE; left > 0; left--) {
            numeral = succ.instantiate(numeral);
        }
        return numeral;
    }
}
