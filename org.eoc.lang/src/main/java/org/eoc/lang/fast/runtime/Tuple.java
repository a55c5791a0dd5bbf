package org.eoc.lang.fast.runtime;

import com.google.common.collect.ObjectArrays;
import java.math.BigInteger;
import java.util.Arrays;

/** Values that travel as one, where the JVM has no room for them one by one. It is immutable, and may have gaps. */
public final class Tuple {
    public static final Tuple EMPTY = new Tuple(new Object[0]);

    private final Object[] items;

    private Tuple(Object[] items) {
        this.items = items;
    }

    public static Tuple of(Object[] items) {
        return new Tuple(items);
    }

    Object[] items() {
        return items;
    }

    public static Tuple join(Tuple first, Tuple second) {
        return new Tuple(ObjectArrays.concat(first.items, second.items, Object.class));
    }

    public static Object item(Tuple tuple, long index, BigInteger unused) {
        return tuple.items[(int) index];
    }

    /** The tuple grows as far as it must. */
    public static Tuple withItem(Tuple tuple, long index, BigInteger unused, Object item) {
        Object[] items = Arrays.copyOf(tuple.items, Math.max(tuple.items.length, (int) index + 1));
        items[(int) index] = item;
        return new Tuple(items);
    }

    public static Tuple prefix(Tuple tuple, long length, BigInteger unused) {
        return new Tuple(Arrays.copyOf(tuple.items, (int) length));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tuple that && Arrays.equals(items, that.items);
    }

    @Override
    public int hashCode() {
        return Hashes.of(0, items);
    }
}
