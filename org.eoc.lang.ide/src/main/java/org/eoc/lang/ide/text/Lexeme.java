package org.eoc.lang.ide.text;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eoc.lang.parser.antlr.internal.InternalEocLexer;
import org.eoc.lang.syntax.Identifiers;

/** A token other than white space. Lexing needs no parse, so it serves whatever state the text is in. */
public record Lexeme(Category category, int start, String text) {

    /** What the lexer alone can tell. A keyword that names a method is a name. */
    public enum Category {
        KEYWORD,
        NAME,
        NUMBER,
        STRING,
        COMMENT,
        DOC_COMMENT,
        SYMBOL
    }

    public static List<Lexeme> scan(String text) {
        InternalEocLexer lexer = new InternalEocLexer(new ANTLRStringStream(text));
        List<Lexeme> lexemes = new ArrayList<>();
        String previous = "";
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (token.getType() != InternalEocLexer.RULE_WS) {
                // An unclosed string takes its line end along.
                String own = token.getText().startsWith("\"")
                        ? CharMatcher.anyOf("\r\n").trimTrailingFrom(token.getText())
                        : token.getText();
                Lexeme lexeme = new Lexeme(categoryOf(token, previous), ((CommonToken) token).getStartIndex(), own);
                add(lexeme, lexemes);
                previous = lexeme.isComment() ? previous : lexeme.category == Category.NAME ? "" : own;
            }
        }
        SoftKeywords.mark(lexemes);
        return lexemes;
    }

    /** The parser puts a decimal together from three tokens. */
    private static void add(Lexeme next, List<Lexeme> lexemes) {
        List<Lexeme> last = lexemes.subList(Math.max(0, lexemes.size() - 2), lexemes.size());
        if (next.category == Category.NUMBER
                && last.size() == 2
                && last.get(0).category == Category.NUMBER
                && last.get(1).text.equals(".")
                && last.get(0).end() + 1 == next.start) {
            Lexeme whole = last.get(0);
            last.clear();
            lexemes.add(new Lexeme(Category.NUMBER, whole.start, whole.text + "." + next.text));
        } else {
            lexemes.add(next);
        }
    }

    private static Category categoryOf(Token token, String previous) {
        String text = token.getText();
        if (text.startsWith("/*") || text.startsWith("//")) {
            return text.startsWith("/**") && !text.equals("/**/") ? Category.DOC_COMMENT : Category.COMMENT;
        }
        if (Identifiers.KEYWORDS.contains(text)) {
            return Identifiers.BEFORE_METHOD_NAME.contains(previous) ? Category.NAME : Category.KEYWORD;
        }
        if (SoftKeywords.WORDS.contains(text)) {
            return Category.NAME;
        }
        return switch (token.getType()) {
            case InternalEocLexer.RULE_ID -> Category.NAME;
            case InternalEocLexer.RULE_DIGITS -> Category.NUMBER;
            default -> text.startsWith("\"") ? Category.STRING : Category.SYMBOL;
        };
    }

    public int end() {
        return start + text.length();
    }

    public boolean isComment() {
        return category == Category.COMMENT || category == Category.DOC_COMMENT;
    }

    public boolean opens() {
        return category == Category.SYMBOL && "([{".contains(text);
    }

    public boolean closes() {
        return category == Category.SYMBOL && ")]}".contains(text);
    }

    /** Whether an expression, a type or an effect can end with it. */
    public boolean endsOperand() {
        return switch (category) {
            case NAME, NUMBER, STRING -> true;
            case KEYWORD -> text.equals("pure") || text.equals("any");
            case SYMBOL -> closes() || List.of("???", "•", "⊤").contains(text);
            case COMMENT, DOC_COMMENT -> false;
        };
    }

    /** Whether this is a block comment or a string that lacks its end. */
    public boolean isUnclosed() {
        return category == Category.STRING
                ? !endsInQuote()
                : isComment() && text.startsWith("/*") && text.indexOf("*/", "/*".length()) < 0;
    }

    /** A quote after an odd number of backslashes is escaped. */
    private boolean endsInQuote() {
        int last = text.length() - 1;
        return last > 0
                && text.charAt(last) == '"'
                && (last
                                        - CharMatcher.is('\\')
                                                .trimTrailingFrom(text.substring(0, last))
                                                .length())
                                % 2
                        == 0;
    }

    /** Whether a caret at the offset is inside this comment or string. */
    public boolean swallows(int offset) {
        return (isComment() || category == Category.STRING)
                && start < offset
                && (offset < end() || offset == end() && (isUnclosed() || text.startsWith("//")));
    }
}
