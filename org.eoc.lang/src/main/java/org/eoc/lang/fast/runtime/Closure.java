package org.eoc.lang.fast.runtime;

import java.util.IdentityHashMap;
import java.util.Map;

/** An object or a handler as the closed term that it stands for, to compare those of different classes. */
final class Closure {
    private final Skeleton skeleton;
    private final Object[] captured;
    private int hash;

    Closure(Skeleton skeleton, Object[] captured) {
        this.skeleton = skeleton;
        this.captured = captured;
    }

    static boolean areCongruent(Instance left, Instance right) {
        return areCongruent(left, right, new IdentityHashMap<>(4));
    }

    /** A value may fill many holes, so equalities are remembered. Without that the time could be exponential. */
    private static boolean areCongruent(Object left, Object right, Map<Object, Object> proven) {
        if (left == right || proven.get(left) == right) {
            return true;
        }
        Closure first = of(left);
        Closure second = of(right);
        if (first == null || second == null) {
            return left.equals(right);
        }
        if (left.hashCode() != right.hashCode()
                || !first.skeleton.isLike(first.captured, second.skeleton, second.captured)) {
            return false;
        }
        Object[] ours = first.skeleton.filling(first.captured);
        Object[] theirs = second.skeleton.filling(second.captured);
        for (int i = 0; i < ours.length; i++) {
            if (!areCongruent(ours[i], theirs[i], proven)) {
                return false;
            }
        }
        proven.put(left, right);
        return true;
    }

    /** Null for a number, a string or a cell. */
    private static Closure of(Object value) {
        if (value instanceof Instance instance) {
            return new Closure(instance.layout().skeleton(), instance.layout().capturedBy(instance));
        }
        return value instanceof Closure closure ? closure : null;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Closure that && areCongruent(this, that, new IdentityHashMap<>(4));
    }

    /** The same as that of an alpha-equivalent instance. */
    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = skeleton.hash(captured);
        }
        return hash;
    }
}
