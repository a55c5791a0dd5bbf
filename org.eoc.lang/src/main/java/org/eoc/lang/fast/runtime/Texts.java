package org.eoc.lang.fast.runtime;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.reduction.Arithmetic;

/** The primitives of {@code String} and {@code Text}. */
public final class Texts {
    private Texts() {}

    public static boolean isString(Object value) {
        return value instanceof String;
    }

    public static String plus(String left, String right) {
        return left.concat(right);
    }

    public static boolean isEqual(String left, String right) {
        return left.equals(right);
    }

    public static boolean isLess(String left, String right) {
        return Arithmetic.compare(left, right) < 0;
    }

    public static long length(String text) {
        return Arithmetic.length(text);
    }

    public static String slice(String text, long from, BigInteger bigFrom, long to, BigInteger bigTo) {
        return Arithmetic.slice(text, Ints.whole(from, bigFrom), Ints.whole(to, bigTo));
    }

    public static boolean spellsInt(String text) {
        return Arithmetic.parseInt(text).isPresent();
    }

    public static boolean spellsNat(String text) {
        return Arithmetic.parseNat(text).isPresent();
    }

    public static long parse(Registers cpu, String text) {
        return Ints.result(cpu, new BigInteger(text));
    }

    public static Object split(String text, String separator, Object nil, Layout cons) {
        Object list = nil;
        for (String part : Lists.reverse(Arithmetic.split(text, separator))) {
            list = cons.holding(part, list);
        }
        return list;
    }

    public static long indexOf(String text, String part) {
        return Arithmetic.indexOf(text, part);
    }

    public static String changed(String method, String text) {
        return Arithmetic.changed(method, text);
    }

    public static boolean hasShow(Registers cpu, Object value) {
        return value instanceof Instance instance && instance.layout().hasShow(instance, cpu.types());
    }

    public static String source(Object value) {
        return value instanceof SmallInt number
                ? Long.toString(number.value())
                : TermPrinter.print(Layout.reify(value));
    }
}
