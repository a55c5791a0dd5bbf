package org.eoc.lang.ide.text;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** Edits that turn one text into the other. Each is within a line, where lines only change. */
    public static List<Edit> between(String before, String after) {
        String[] old = before.split("(?<=\n)", -1);
        String[] fresh = after.split("(?<=\n)", -1);
        List<Edit> edits = new ArrayList<>();
        int paired = 0;
        int oldEnd = before.length();
        int freshEnd = after.length();
        // Lines are paired from the end, since those that a refactoring adds are imports.
        while (++paired < Math.min(old.length, fresh.length)) {
            String line = old[old.length - paired];
            String replacement = fresh[fresh.length - paired];
            oldEnd -= line.length();
            freshEnd -= replacement.length();
            differing(oldEnd, line, replacement).ifPresent(edits::add);
        }
        differing(0, before.substring(0, oldEnd), after.substring(0, freshEnd)).ifPresent(edits::add);
        return List.copyOf(Lists.reverse(edits));
    }

    private static Optional<Edit> differing(int offset, String old, String fresh) {
        int same = Strings.commonPrefix(old, fresh).length();
        int tail =
                Strings.commonSuffix(old.substring(same), fresh.substring(same)).length();
        return old.equals(fresh)
                ? Optional.empty()
                : Optional.of(new Edit(
                        offset + same, offset + old.length() - tail, fresh.substring(same, fresh.length() - tail)));
    }
}
