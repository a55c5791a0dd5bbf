package org.eoc.lang.ide.format;

import org.eoc.lang.eoc.IntPattern;
import org.eoc.lang.eoc.UnaryExpr;

/** The space between two tokens on one line. */
final class Spacing {
    private Spacing() {}

    static String between(Word left, Word right) {
        if (right.is(",", ";", ":", ".", ")", "]") || left.is(".", "...", "(", "[") || left.is("{") && right.is("}")) {
            return "";
        }
        if (left.is("-", "!") && (left.owner() instanceof UnaryExpr || left.owner() instanceof IntPattern)) {
            return "";
        }
        // A bracket that starts no node holds the arguments or parameters of what precedes it.
        if (right.is("(", "[") && right.starts() == null && !isGrouping(left, right)) {
            return "";
        }
        return right.startsMember() && !left.is("{") ? "  " : " ";
    }

    private static boolean isGrouping(Word left, Word right) {
        return right.is("(") && left.isSymbol() && !left.closes() && !left.is("fun");
    }
}
