package org.eoc.lang.source;

import java.util.Collection;
import java.util.List;

/** Small helpers for messages that read as sentences. */
public final class Wording {
    private static final int LONGEST_QUOTE = 200;

    private Wording() {}

    public static String count(int number, String noun) {
        return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String code(Object thing) {
        return "`" + cut(thing.toString(), LONGEST_QUOTE) + "`";
    }

    /** The first so many characters, and "…" if there are more. */
    public static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }

    /** The things as code, joined as in "`a`, `b` and `c`". */
    public static String list(Collection<?> things, String conjunction) {
        List<String> quoted = things.stream().map(Wording::code).toList();
        int last = quoted.size() - 1;
        if (last <= 0) {
            return String.join("", quoted);
        }
        return String.join(", ", quoted.subList(0, last)) + " " + conjunction + " " + quoted.get(last);
    }
}
