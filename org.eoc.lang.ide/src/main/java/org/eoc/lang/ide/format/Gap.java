package org.eoc.lang.ide.format;

import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;

/**
 * The space and comments between two tokens. The left one is null at the start of the file, and the right one at its
 * end.
 */
final class Gap {
    private static final int MOST_BREAKS = 2;
    /** Without a limit, the size of deeply nested code would be quadratic in its depth. */
    private static final int MOST_LEVELS = 40;

    private final String text;
    private final Word left;
    private final Word right;
    private final String delimiter;
    private final int start;
    private final int end;

    Gap(String text, Word left, Word right, String delimiter) {
        this.text = text;
        this.left = left;
        this.right = right;
        this.delimiter = delimiter;
        this.start = left == null ? 0 : left.end();
        this.end = right == null ? text.length() : right.start();
    }

    /** Whether the right token will be on another line than the left one. */
    boolean breaksLine() {
        return left == null || startsDeclaration() || Lines.breaksIn(text.substring(start, end)) > 0;
    }

    private boolean startsDeclaration() {
        return right.starts() != null && right.starts().eContainer() instanceof Program;
    }

    /** One edit for each stretch of space. Comments are not touched. */
    List<Edit> edits(int level) {
        String between = text.substring(start, end);
        List<Lexeme> comments = between.indexOf('/') < 0 ? List.of() : Lexeme.scan(between);
        // A comment before a closing bracket belongs to what is inside.
        int commentLevel = right != null && right.closes() ? level + 1 : level;
        List<Edit> edits = new ArrayList<>();
        int at = start;
        for (Lexeme comment : comments) {
            int next = start + comment.start();
            edits.add(new Edit(at, next, at == 0 ? "" : space(at, next, commentLevel, " ")));
            at = start + comment.end();
        }
        edits.add(new Edit(at, end, last(at, level, comments.isEmpty())));
        return edits;
    }

    private String last(int from, int level, boolean bare) {
        if (from == 0) {
            return "";
        }
        if (right == null) {
            return delimiter;
        }
        boolean needsBreak = left != null && startsDeclaration() && Lines.breaksIn(text.substring(start, end)) == 0;
        return space(from, end, level, needsBreak ? delimiter : bare ? Spacing.between(left, right) : " ");
    }

    private String space(int from, int to, int level, String onOneLine) {
        int breaks = Lines.breaksIn(text.substring(from, to));
        boolean atBracket =
                left != null && left.opens() && from == start || right != null && right.closes() && to == end;
        return breaks == 0
                ? onOneLine
                : delimiter.repeat(Math.min(breaks, atBracket ? 1 : MOST_BREAKS))
                        + Lines.INDENT.repeat(Math.min(level, MOST_LEVELS));
    }
}
