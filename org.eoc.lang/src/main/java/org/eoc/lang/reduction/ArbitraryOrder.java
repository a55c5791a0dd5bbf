package org.eoc.lang.reduction;

import java.util.HashMap;
import java.util.Map;

/**
 * A total order on values that have none of their own, which holds for one run. A monad that merges needs it for tasks,
 * and for the results of magic calls.
 */
public final class ArbitraryOrder<T> {
    /** Only for unequal values with one hash. */
    private final Map<T, Integer> ranks = new HashMap<>();

    public int compare(T first, T second) {
        int byHash = Integer.compare(first.hashCode(), second.hashCode());
        return byHash != 0 || first.equals(second) ? byHash : Integer.compare(rankOf(first), rankOf(second));
    }

    private int rankOf(T value) {
        return ranks.computeIfAbsent(value, met -> ranks.size());
    }
}
