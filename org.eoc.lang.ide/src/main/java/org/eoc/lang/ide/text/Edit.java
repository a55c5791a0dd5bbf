package org.eoc.lang.ide.text;

import java.util.Comparator;
import java.util.List;
import org.eoc.lang.source.Span;

/** Replaces the text from {@code start} up to {@code end}. */
public record Edit(int start, int end, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(offset, offset, text);
    }

    public static Edit replace(Span span, String text) {
        return new Edit(span.start(), span.end(), text);
    }

    /** The edits must not overlap. Of two at one offset, the earlier in the list comes first. */
    public static String apply(String source, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
            result.append(source, copied, edit.start).append(edit.text);
            copied = edit.end;
        }
        return result.append(source, copied, source.length()).toString();
    }
}
