package org.eoc.lang.ide.text;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What an editor does on a keystroke. It looks at the nearby text alone, so it is quick in a file of any size. */
public final class Typing {
    private static final Set<String> CONTINUED = Set.of("=", "=>", "then", "else", "try", "&&", "||", "+", "|");
    private static final Set<String> MEMBERS = Set.of("case", "continue", "stop", "run");
    private static final Map<String, String> PAIRS = Map.of("(", ")", "[", "]", "{", "}", "\"", "\"");
    /** How many characters back a bracket's partner, or the start of a comment, is sought. */
    private static final int LOOK_BACK = 20_000;

    /** Text to insert, and where in it the caret goes. */
    public record Insertion(String text, int caret) {}

    private Typing() {}

    /** A line break typed after the text, and before the rest of its last line. */
    public static Insertion newLine(String before, String after, String delimiter) {
        List<Lexeme> lexemes = Lexeme.scan(before.substring(Math.max(0, before.length() - LOOK_BACK)));
        int lineStart = Lines.startOf(before, before.length());
        String line = before.substring(lineStart).strip();
        String indent = Lines.indentAt(before, lineStart);
        Optional<Lexeme> comment = Optional.ofNullable(Iterables.getLast(lexemes, null))
                .filter(lexeme -> lexeme.isComment() && lexeme.text().startsWith("/*"));
        if (comment.filter(Lexeme::isUnclosed).isPresent()) {
            String next = delimiter + indent + (line.startsWith("/*") ? " * " : line.startsWith("*") ? "* " : "");
            return new Insertion(next, next.length());
        }
        if (comment.isPresent() && line.startsWith("*") && indent.length() % Lines.INDENT.length() == 1) {
            // The stars stand one column to the right of the code.
            indent = indent.substring(0, indent.length() - 1);
        }
        Optional<Lexeme> last =
                Lexeme.scan(line).stream().filter(lexeme -> !lexeme.isComment()).reduce((earlier, later) -> later);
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

    /** Indents the line at the offset by the line above, or under its partner if it starts with a closing bracket. */
    public static Optional<Edit> afterLineBreak(String text, int offset) {
        int start = Lines.startOf(text, offset);
        int first = start + Lines.indentAt(text, start).length();
        if (start == 0 || first < text.length() && isCloser(text.charAt(first))) {
            return reindent(text, first + 1);
        }
        int above = start - (text.startsWith("\r\n", start - 2) ? 2 : 1);
        boolean movedDownWhole =
                text.substring(Lines.startOf(text, above), above).isBlank()
                        && first < text.length()
                        && !Character.isWhitespace(text.charAt(first));
        if (movedDownWhole) {
            return Optional.empty();
        }
        return indentTo(Lines.indentAt(newLine(text.substring(0, above), "", "").text(), 0), text, start);
    }

    /**
     * Puts a closing bracket that ends at the offset under its partner's line, if it is code and starts its own. At the
     * {@code =>} of a case or a clause, puts that one level inside its braces.
     */
    public static Optional<Edit> reindent(String text, int offset) {
        if (text.startsWith("=>", offset - 2)) {
            return reindentMember(text, Lines.startOf(text, offset));
        }
        int bracket = offset - 1;
        if (bracket < 0 || bracket >= text.length() || !isCloser(text.charAt(bracket))) {
            return Optional.empty();
        }
        int start = Lines.startOf(text, bracket);
        return start + Lines.indentAt(text, start).length() < bracket
                ? Optional.empty()
                : indentOfOpenBracket(text.substring(Math.max(0, bracket - LOOK_BACK), bracket))
                        .flatMap(indent -> indentTo(indent, text, start));
    }

    private static Optional<Edit> reindentMember(String text, int line) {
        int first = line + Lines.indentAt(text, line).length();
        boolean isMember = Lexeme.scan(text.substring(first, Lines.endOf(text, first))).stream()
                .limit(1)
                .anyMatch(word -> word.category() == Lexeme.Category.KEYWORD && MEMBERS.contains(word.text()));
        return isMember
                ? indentOfOpenBracket(text.substring(Math.max(0, first - LOOK_BACK), first))
                        .flatMap(indent -> indentTo(indent + Lines.INDENT, text, line))
                : Optional.empty();
    }

    private static boolean isCloser(char character) {
        return ")]}".indexOf(character) >= 0;
    }

    private static Optional<Edit> indentTo(String indent, String text, int line) {
        String present = Lines.indentAt(text, line);
        return indent.equals(present) ? Optional.empty() : Optional.of(new Edit(line, line + present.length(), indent));
    }

    /** The indentation of the line that opens the innermost bracket which is still open at the end of the text. */
    private static Optional<String> indentOfOpenBracket(String text) {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme lexeme : Lexeme.scan(text)) {
            if (lexeme.opens()) {
                open.push(lexeme);
            } else if (lexeme.closes()) {
                open.poll();
            } else if (lexeme.swallows(text.length())) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(open.peek()).map(bracket -> Lines.indentAt(text, bracket.start()));
    }
}
