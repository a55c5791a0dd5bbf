package org.eoc.lang.ide.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What an editor does on a keystroke. It looks at the nearby text alone, so it is quick in a file of any size. */
public final class Typing {
    private static final Set<String> CONTINUED = Set.of("=", "=>", "then", "else", "try", "&&", "||", "+", "|");
    private static final Map<String, String> PAIRS = Map.of("(", ")", "[", "]", "{", "}", "\"", "\"");
    /** How many characters back a bracket's partner is sought. */
    private static final int LOOK_BACK = 20_000;

    /** Text to insert, and where in it the caret goes. */
    public record Insertion(String text, int caret) {}

    private Typing() {}

    /** A line break typed between the two parts of a line. */
    public static Insertion newLine(String before, String after, String delimiter) {
        String indent = Lines.indentAt(before, 0);
        String trimmed = before.strip();
        if (trimmed.startsWith("/*") && !trimmed.contains("*/")
                || trimmed.startsWith("* ") && !trimmed.contains("*/")
                || trimmed.equals("*")) {
            String next = delimiter + indent + (trimmed.startsWith("/*") ? " * " : "* ");
            return new Insertion(next, next.length());
        }
        Optional<Lexeme> last = Lexeme.scan(before).stream()
                .filter(lexeme -> !lexeme.isComment())
                .reduce((earlier, later) -> later);
        boolean opens = last.filter(Lexeme::opens).isPresent();
        boolean continues = last.filter(
                        lexeme -> lexeme.category() != Lexeme.Category.NAME && CONTINUED.contains(lexeme.text()))
                .isPresent();
        String next = delimiter + indent + (opens || continues ? Lines.INDENT : "");
        boolean splitsPair =
                opens && after.stripLeading().startsWith(PAIRS.get(last.get().text()));
        return new Insertion(splitsPair ? next + delimiter + indent : next, next.length());
    }

    /**
     * The partner to put after a typed bracket or quote. There is none in a comment or string, or right before other
     * code.
     */
    public static Optional<String> closerFor(String typed, String before, String after) {
        boolean free =
                after.isEmpty() || Character.isWhitespace(after.charAt(0)) || ")]},;".indexOf(after.charAt(0)) >= 0;
        boolean quoted = Lexeme.scan(before).stream().anyMatch(lexeme -> lexeme.swallows(before.length()));
        return Optional.ofNullable(PAIRS.get(typed)).filter(closer -> free && !quoted);
    }

    /** Whether a typed closer is the one that already follows the caret, so that it is not to be doubled. */
    public static boolean stepsOver(String typed, String before, String after) {
        if (!after.startsWith(typed) || !PAIRS.containsValue(typed)) {
            return false;
        }
        List<Lexeme> line = Lexeme.scan(before + after);
        if (typed.equals("\"")) {
            return line.stream()
                    .anyMatch(lexeme -> lexeme.category() == Lexeme.Category.STRING
                            && lexeme.end() == before.length() + 1
                            && lexeme.start() < before.length());
        }
        boolean quoted = line.stream().anyMatch(lexeme -> lexeme.swallows(before.length()));
        return !quoted
                && line.stream().filter(Lexeme::opens).count()
                        <= line.stream().filter(Lexeme::closes).count();
    }

    /** Indents the line at the offset: a closing bracket under its partner's line, anything else by the line above. */
    public static Optional<Edit> reindent(String text, int offset) {
        int start = Lines.startOf(text, offset);
        if (start == 0) {
            return Optional.empty();
        }
        String present = Lines.indentAt(text, start);
        int first = start + present.length();
        int above = Lines.startOf(text, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
        Optional<String> wanted = first < text.length() && ")]}".indexOf(text.charAt(first)) >= 0
                ? indentOfOpenBracket(text.substring(Math.max(0, first - LOOK_BACK), first))
                : Optional.of(Lines.indentAt(
                        newLine(text.substring(above, Lines.endOf(text, above)), "", "")
                                .text(),
                        0));
        return wanted.filter(indent -> !indent.equals(present)).map(indent -> new Edit(start, first, indent));
    }

    /** The indentation of the line that opens the innermost bracket which is still open at the end of the text. */
    private static Optional<String> indentOfOpenBracket(String text) {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme lexeme : Lexeme.scan(text)) {
            if (lexeme.opens()) {
                open.push(lexeme);
            } else if (lexeme.closes()) {
                open.poll();
            }
        }
        return Optional.ofNullable(open.peek()).map(bracket -> Lines.indentAt(text, bracket.start()));
    }
}
