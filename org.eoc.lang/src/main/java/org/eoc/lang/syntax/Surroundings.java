package org.eoc.lang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eoc.lang.parser.antlr.internal.InternalEocLexer;
import org.eoc.lang.source.Wording;

/**
 * The tokens around a syntax error, as one line for {@link SyntaxHints} to match. For example, the line {@code match {
 * ‖ case 1 ‸ | 2 =>} has the word and the bracket that enclose the error, the tokens before it, and those from it on.
 * {@code top} stands for no bracket, and a last {@code ↳} says that the token is indented as a part of its declaration.
 */
record Surroundings(String line) {
    private static final int BEFORE = 8;
    private static final int AFTER = 6;
    private static final Set<Integer> HIDDEN =
            Set.of(InternalEocLexer.RULE_WS, InternalEocLexer.RULE_ML_COMMENT, InternalEocLexer.RULE_SL_COMMENT);

    /** At the stream's next token. The declaration starts at that index. */
    static Surroundings of(TokenStream stream, int declaration, boolean isInner) {
        List<String> before = IntStream.range(declaration, stream.index())
                .mapToObj(stream::get)
                .filter(token -> !HIDDEN.contains(token.getType()))
                .map(Surroundings::textOf)
                .toList();
        List<String> after = IntStream.rangeClosed(1, AFTER)
                .mapToObj(stream::LT)
                .map(Surroundings::textOf)
                .toList();
        return new Surroundings(enclosure(before) + " ‖ "
                + String.join(" ", before.subList(Math.max(0, before.size() - BEFORE), before.size())) + " ‸ "
                + String.join(" ", after) + (isInner ? " ↳" : " "));
    }

    private static String textOf(Token token) {
        return token.getType() == Token.EOF
                ? "␄"
                : token.getType() == InternalEocLexer.RULE_STRING ? "\"\"" : Wording.cut(token.getText(), 60);
    }

    /** The braces of a declaration go by its first word. */
    private static String enclosure(List<String> before) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < before.size(); i++) {
            if (Set.of("(", "[", "{").contains(before.get(i))) {
                open.push(i);
            } else if (Set.of(")", "]", "}").contains(before.get(i))) {
                open.poll();
            }
        }
        if (open.isEmpty() || open.peek() == 0) {
            return "top";
        }
        String bracket = before.get(open.peek());
        boolean isBody = open.size() == 1
                && bracket.equals("{")
                && !before.subList(0, open.peek()).contains("=");
        return before.get(isBody ? 0 : open.peek() - 1) + " " + bracket;
    }
}
