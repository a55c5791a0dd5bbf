package org.eoc.lang.ide.assist;

import java.util.List;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Identifiers;

/** Makes the edits of fixes. They keep every comment, land outside comments, and run no two words together. */
public final class Splices {
    private final String text;
    private final List<Lexeme> lexemes;

    public Splices(Analysis analysis) {
        this.text = analysis.source().text();
        this.lexemes = analysis.lexemes();
    }

    /** The offset is the edge of a token. */
    Edit insert(int offset, String code) {
        return apart(offset, offset, code);
    }

    /** The comments in the span come after the new code. */
    Edit replace(Span span, String code) {
        StringBuilder kept = new StringBuilder(code);
        String owedBreak = "";
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme comment = lexemes.get(i);
            if (comment.isComment() && span.start() < comment.start() && comment.end() < span.end()) {
                String before = owedBreak.isEmpty() ? spaceAfter(i - 1) : owedBreak;
                kept.append(kept.isEmpty() ? "" : Lines.breaksIn(before) > 0 ? before : " ")
                        .append(comment.text());
                owedBreak = comment.text().startsWith("//") ? spaceAfter(i) : "";
            }
        }
        String rest = restOfLine(span.end());
        return owedBreak.isEmpty() || rest.isBlank()
                ? apart(span.start(), span.end(), kept.toString())
                : apart(span.start(), span.end() + Lines.indentAt(rest, 0).length(), kept + owedBreak);
    }

    /** The span's line goes too, if nothing else is on it. */
    Edit remove(Span span) {
        Edit bare = replace(span, "");
        return bare.text().isBlank() ? removeWithComments(span) : bare;
    }

    public Edit removeWithComments(Span span) {
        int lineStart = Lines.startOf(text, span.start());
        String rest = restOfLine(span.end());
        return text.substring(lineStart, span.start()).isBlank() && rest.isBlank()
                ? new Edit(lineStart, Lines.nextOf(text, span.end()), "")
                : apart(span.start(), span.end() + Lines.indentAt(rest, 0).length(), "");
    }

    /** The end of the comments that trail the offset on its line; the offset, if there are none. */
    public int afterTrailingComments(int offset) {
        int end = offset;
        for (Lexeme comment : lexemes) {
            if (comment.start() >= end) {
                if (!comment.isComment() || comment.isUnclosed() || breaksBetween(end, comment.start()) > 0) {
                    break;
                }
                end = comment.end();
            }
        }
        return end;
    }

    /** The start of the comments that introduce what is at the offset; the offset, if there are none. */
    public int beforeLeadingComments(int offset) {
        int start = offset;
        int last = indexBefore(offset);
        while (last >= 0
                && lexemes.get(last).isComment()
                && breaksBetween(lexemes.get(last).end(), start) < 2) {
            start = lexemes.get(last--).start();
        }
        // Those that trail the code before them belong to that, unless the line goes on to the offset.
        int taken = last < 0 ? 0 : afterTrailingComments(lexemes.get(last).end());
        return taken <= start || breaksBetween(taken, offset) == 0
                ? start
                : lexemes.get(indexBefore(taken) + 1).start();
    }

    /** All the comments between the offset and the token before it. */
    List<Lexeme> commentsBefore(int offset) {
        int end = indexBefore(offset) + 1;
        int start = end;
        while (start > 0 && lexemes.get(start - 1).isComment()) {
            start--;
        }
        return lexemes.subList(start, end);
    }

    /** The end of the last token or comment before the offset. There must be one. */
    int endBefore(int offset) {
        return lexemes.get(indexBefore(offset)).end();
    }

    public String restOfLine(int offset) {
        return text.substring(offset, Lines.endOf(text, offset));
    }

    private int indexBefore(int offset) {
        return (int) lexemes.stream()
                        .takeWhile(lexeme -> lexeme.end() <= offset)
                        .count()
                - 1;
    }

    private int breaksBetween(int start, int end) {
        return Lines.breaksIn(text.substring(start, end));
    }

    private String spaceAfter(int index) {
        return text.substring(lexemes.get(index).end(), lexemes.get(index + 1).start());
    }

    /** Replaces the stretch, comments and all. */
    public Edit apart(int start, int end, String code) {
        boolean wordBefore = start > 0 && isInWord(text.codePointBefore(start));
        boolean wordAfter = end < text.length() && isInWord(text.codePointAt(end));
        if (code.isEmpty()) {
            return new Edit(start, end, wordBefore && wordAfter ? " " : "");
        }
        return new Edit(
                start,
                end,
                (wordBefore && isInWord(code.codePointAt(0)) ? " " : "")
                        + code
                        + (wordAfter && isInWord(code.codePointBefore(code.length())) ? " " : ""));
    }

    private static boolean isInWord(int character) {
        return Identifiers.isWord("a" + Character.toString(character));
    }
}
