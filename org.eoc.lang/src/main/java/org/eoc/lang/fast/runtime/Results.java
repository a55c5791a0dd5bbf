package org.eoc.lang.fast.runtime;

import java.math.BigInteger;

/** Converts results. The registers come last, since compiled code has the result on its stack first. */
public final class Results {
    private Results() {}

    public static long of(long small, BigInteger big, Registers cpu) {
        if (big != null) {
            cpu.big = big;
        }
        return small;
    }

    public static BigInteger bigOf(long result, Registers cpu) {
        return result == Ints.BIG ? cpu.big : null;
    }

    public static Object box(long result, Registers cpu) {
        return result == Ints.BIG ? cpu.big : new SmallInt(result);
    }

    public static long unbox(Object result, Registers cpu) {
        if (result instanceof SmallInt number) {
            return number.value();
        }
        cpu.big = (BigInteger) result;
        return Ints.BIG;
    }

    /** After a result of {@link Ints#BIG}. Null while unwinding. */
    public static BigInteger latestBig(Registers cpu) {
        return cpu.big;
    }
}
