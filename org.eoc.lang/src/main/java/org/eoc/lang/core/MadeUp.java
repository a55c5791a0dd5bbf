package org.eoc.lang.core;

import com.google.common.base.CharMatcher;

/** The names that no user wrote. Messages, hovers and proposals leave them out. */
public final class MadeUp {
    static final String PREFIX = "__";
    private static final String VIEW = PREFIX + "as";

    private MadeUp() {}

    /** The method that gives an object of a type with an effect parameter {@code E} the type at {@code ! E}. */
    public static String viewOf(String type) {
        return VIEW + type;
    }

    /** Whether the call is the one that gives {@code this} that type. */
    public static boolean isView(Call call) {
        return call.method().startsWith(VIEW) && !call.span().isWritten();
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

    /** The name of a type or a function, without the mark of the library's own. */
    public static String nameOf(TypeDeclaration type) {
        return Prelude.declares(type) ? unmarked(type.name()) : type.name();
    }
}
