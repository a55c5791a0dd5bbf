package org.eoc.lang.fast.runtime;

/** Keeps the value of a {@code val}. That is pure, so computing it once is as good as each time. */
public final class Memo {
    private Object value;

    public static boolean isKnown(Memo memo) {
        return memo.value != null;
    }

    public static Object recall(Memo memo) {
        return memo.value;
    }

    public static Object remember(Memo memo, Object value) {
        memo.value = value;
        return value;
    }
}
