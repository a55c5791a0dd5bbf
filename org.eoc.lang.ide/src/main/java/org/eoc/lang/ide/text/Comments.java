package org.eoc.lang.ide.text;

import java.util.ArrayList;
import java.util.List;

/** Toggle Comment. */
public final class Comments {
    private static final String COMMENT = "//";

    private Comments() {}

    /** Comments the selected lines out, or back in if all of them are comments. */
    public static List<Edit> toggle(String text, int start, int end) {
        List<Integer> lines = new ArrayList<>();
        int line = Lines.startOf(text, start);
        do {
            if (!text.substring(line, Lines.endOf(text, line)).isBlank()) {
                lines.add(line);
            }
            line = Lines.nextOf(text, line);
        } while (line < end);
        List<Integer> firsts =
                lines.stream().map(at -> at + Lines.indentAt(text, at).length()).toList();
        if (firsts.stream().allMatch(first -> text.startsWith(COMMENT, first))) {
            return firsts.stream()
                    .map(first -> new Edit(
                            first, first + COMMENT.length() + (text.startsWith(COMMENT + " ", first) ? 1 : 0), ""))
                    .toList();
        }
        int column = lines.stream()
                .mapToInt(at -> Lines.indentAt(text, at).length())
                .min()
                .orElse(0);
        return lines.stream().map(at -> Edit.insert(at + column, COMMENT + " ")).toList();
    }
}
