package org.eoc.lang.ide.format;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;

/** Moves the later lines of a block comment along with its first, so that it keeps its shape. */
final class CommentMargins {
    private final String text;
    private final String formatted;
    private final List<Edit> edits = new ArrayList<>();

    private CommentMargins(String text, String formatted) {
        this.text = text;
        this.formatted = formatted;
    }

    /** The edits inside comments that go with the given ones, which change only the space between tokens. */
    static List<Edit> following(String text, List<Edit> spacing) {
        if (spacing.isEmpty() || !text.contains("/*")) {
            return List.of();
        }
        CommentMargins margins = new CommentMargins(text, Edit.apply(text, spacing));
        Streams.forEachPair(Lexeme.scan(text).stream(), Lexeme.scan(margins.formatted).stream(), margins::follow);
        return margins.edits;
    }

    /** The lines hang from the comment's own column, or else from its line's indentation. Any others stay. */
    private void follow(Lexeme comment, Lexeme moved) {
        List<Integer> lines = comment.isComment() ? laterLines(comment) : List.of();
        if (lines.isEmpty()) {
            return;
        }
        String column = columnOf(text, comment.start());
        String indent = Lines.indentAt(text, comment.start());
        String newColumn = columnOf(formatted, moved.start());
        if (lines.stream().allMatch(line -> text.startsWith(column, line))) {
            lines.forEach(line -> replace(line, column, newColumn));
        } else if (lines.stream().allMatch(line -> text.startsWith(indent, line))) {
            lines.forEach(line -> replace(line, indent, Lines.indentAt(formatted, moved.start())));
        } else if (!column.equals(newColumn) && lines.stream().allMatch(this::startsWithStar)) {
            // Where tabs and spaces are mixed, lines that start with a star are aligned by it.
            lines.forEach(line -> replace(line, Lines.indentAt(text, line), newColumn + " "));
        }
    }

    /** The offsets at which the lines start, leaving out blank lines. */
    private List<Integer> laterLines(Lexeme comment) {
        List<Integer> lines = new ArrayList<>();
        String own = comment.text();
        for (int line = Lines.nextOf(own, 0); line < own.length(); line = Lines.nextOf(own, line)) {
            if (!own.substring(line, Lines.endOf(own, line)).isBlank()) {
                lines.add(comment.start() + line);
            }
        }
        return lines;
    }

    private boolean startsWithStar(int line) {
        return text.startsWith("*", line + Lines.indentAt(text, line).length());
    }

    /** The space that reaches as far as the offset. */
    private static String columnOf(String text, int offset) {
        return CharMatcher.isNot('\t').replaceFrom(text.substring(Lines.startOf(text, offset), offset), ' ');
    }

    private void replace(int line, String margin, String newMargin) {
        if (!margin.equals(newMargin)) {
            edits.add(new Edit(line, line + margin.length(), newMargin));
        }
    }
}
