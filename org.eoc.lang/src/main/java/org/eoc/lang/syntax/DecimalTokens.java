package org.eoc.lang.syntax;

import com.google.common.base.CharMatcher;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eoc.lang.parser.antlr.internal.InternalEocLexer;

/** Joins digits, a point and digits into one token, where nothing stands between them. */
final class DecimalTokens implements TokenSource {
    private final TokenSource lexer;
    private final String text;

    DecimalTokens(TokenSource lexer, String text) {
        this.lexer = lexer;
        this.text = text;
    }

    @Override
    public Token nextToken() {
        Token token = lexer.nextToken();
        if (token.getType() == InternalEocLexer.RULE_DECIMAL) {
            token.setType(InternalEocLexer.RULE_ANY_OTHER);
        } else if (token.getType() == InternalEocLexer.RULE_DIGITS
                && hasFraction(((CommonToken) token).getStopIndex() + 1)) {
            lexer.nextToken();
            ((CommonToken) token).setStopIndex(((CommonToken) lexer.nextToken()).getStopIndex());
            token.setType(InternalEocLexer.RULE_DECIMAL);
        }
        return token;
    }

    private boolean hasFraction(int end) {
        return text.startsWith(".", end)
                && end + 1 < text.length()
                && CharMatcher.inRange('0', '9').matches(text.charAt(end + 1));
    }

    @Override
    public String getSourceName() {
        return lexer.getSourceName();
    }
}
