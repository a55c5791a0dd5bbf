package org.eoc.lang.core;

import com.google.common.base.CharMatcher;

/** The names that no user wrote. Messages, hovers and proposals leave them out. */
public final class MadeUp {
    static final String PREFIX = "__";

    private MadeUp() {}

    /** The method that gives an object of a type with an effect parameter {@code E} the type at {@code ! E}. */
    public static String viewOf(String type) {
        return PREFIX + "as" + type;
    }

    /** Whether elaboration made the method up, or the prelude keeps it for itself. */
    public static boolean isHidden(String name, MethodType type) {
        return name.startsWith(PREFIX)
                && type.origin().filter(span -> !Prelude.contains(span)).isEmpty();
    }

    /** Whether the prelude keeps a declaration of that name for itself and for sugar. */
    public static boolean isInternal(String name) {
        return name.startsWith("_");
    }

    /** A name of the library's own, for a step inside the library that has to show it. */
    public static String unmarked(String name) {
        return CharMatcher.is('_').trimLeadingFrom(name);
    }
}
