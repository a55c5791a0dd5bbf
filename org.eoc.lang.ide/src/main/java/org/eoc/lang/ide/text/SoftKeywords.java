package org.eoc.lang.ide.text;

import java.util.List;
import java.util.Set;

/** Tells by their neighbours where the words that can also be names are keywords. */
final class SoftKeywords {
    static final Set<String> WORDS = Set.of("data", "case", "match", "effect", "extend", "test", "monad", "run");

    private final List<Lexeme> lexemes;

    private SoftKeywords(List<Lexeme> lexemes) {
        this.lexemes = lexemes;
    }

    /** They come as names. */
    static void mark(List<Lexeme> lexemes) {
        SoftKeywords words = new SoftKeywords(lexemes);
        Lexeme previous = null;
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme word = lexemes.get(i);
            if (WORDS.contains(word.text()) && words.isKeyword(previous, i)) {
                lexemes.set(i, new Lexeme(Lexeme.Category.KEYWORD, word.start(), word.text()));
            }
            previous = word.isComment() ? previous : lexemes.get(i);
        }
    }

    /** No name follows an operand or a brace. An editor may scan from any line, so the first word can be anything. */
    private boolean isKeyword(Lexeme previous, int index) {
        if (previous == null) {
            return leads(index);
        }
        if (previous.text().equals("[") || previous.text().equals(",")) {
            return List.of("data", "effect").contains(lexemes.get(index).text()) && leads(index);
        }
        return previous.endsOperand() || previous.text().equals("{");
    }

    /** Whether what follows the word is what follows it as a keyword. */
    private boolean leads(int index) {
        Lexeme word = lexemes.get(index);
        List<Lexeme> rest = lexemes.subList(index + 1, lexemes.size()).stream()
                .filter(later -> !later.isComment())
                .limit(2)
                .toList();
        if (rest.isEmpty()) {
            return false;
        }
        Lexeme next = rest.get(0);
        boolean isSubject = next.text().equals("match")
                && rest.size() == 2
                && rest.get(1).text().equals("{");
        boolean beforeName = next.category() == Lexeme.Category.NAME && !isSubject;
        return switch (word.text()) {
            case "match" -> next.text().equals("{");
            case "test" -> next.category() == Lexeme.Category.STRING;
            case "extend" -> beforeName || next.text().equals("[");
            case "case" ->
                beforeName
                        || next.category() == Lexeme.Category.NUMBER
                        || next.category() == Lexeme.Category.STRING
                        || List.of("(", "[", "-").contains(next.text()) && next.start() > word.end();
            default -> beforeName;
        };
    }
}
