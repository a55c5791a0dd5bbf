package org.eoc.lang.source;

import java.util.Locale;

/** The documented limits on a program. Past one of them the answer is {@code limit-exceeded}. */
public final class Limits {
    public static final int FILE_BYTES = 16 * 1024 * 1024;
    public static final int TOKENS = 1_000_000;
    public static final int NESTING = 25_000;

    /** A larger type is printed with its depths left out. */
    public static final int TYPE_PARTS = 1_000_000;

    /** How many tests and branches one {@code match} may come to. */
    public static final int MATCH_BRANCHES = 25_000;

    /** How many configurations at choices a program may have, for a run to find its exact limit. */
    public static final int CONFIGURATIONS = 250_000;

    private Limits() {}

    public static String grouped(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
