package org.eoc.lang.syntax;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.parser.antlr.internal.InternalEocLexer;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Limits;

/** Checks on tokens that the grammar's terminals cannot express, and the limits that a token count can tell. */
final class LexicalChecks implements TokenSource {
    private final TokenSource lexer;
    private final String text;
    private final List<SyntaxError> errors;
    private int tokens;
    private int openBrackets;
    private int outermostOpen;
    private final RangeSet<Integer> bracketed = TreeRangeSet.create();

    LexicalChecks(TokenSource lexer, String text, List<SyntaxError> errors) {
        this.text = text;
        this.lexer = lexer;
        this.errors = errors;
    }

    @Override
    public Token nextToken() {
        Token token = lexer.nextToken();
        if (token.getType() == Token.EOF || token.getType() == InternalEocLexer.RULE_WS) {
            return token;
        }
        int start = ((CommonToken) token).getStartIndex();
        Cancellation.check();
        count(start);
        if (token.getType() == Token.INVALID_TOKEN_TYPE) {
            return asStray(token);
        } else if (token.getType() == InternalEocLexer.RULE_ID) {
            checkName(start, ((CommonToken) token).getStopIndex() + 1);
        } else if (token.getType() == InternalEocLexer.RULE_STRING) {
            StringLiterals.firstUnknownEscape(token.getText())
                    .ifPresent(escape -> errors.add(new SyntaxError(
                            start + escape.start(),
                            start + escape.end(),
                            "`" + escape.group()
                                    + "` is no escape; strings know `\\n"
                                    + "`, `\\r"
                                    + "`, `\\t`, `\\\"`, `\\\\` and `\\uXXXX`")));
        }
        return token;
    }

    /** The lexer hides what it cannot read, and the parser would then complain of the token before it. */
    private static Token asStray(Token invalid) {
        invalid.setType(InternalEocLexer.RULE_ANY_OTHER);
        invalid.setChannel(Token.DEFAULT_CHANNEL);
        return invalid;
    }

    /** The stretches that a pair of brackets encloses, as far as the text has been read. */
    RangeSet<Integer> bracketed() {
        return bracketed;
    }

    private void count(int start) {
        if (++tokens > Limits.TOKENS) {
            throw new LimitExceeded(
                    start,
                    "the file has more than " + Limits.grouped(Limits.TOKENS) + " tokens; split it and use `import`");
        }
        char first = text.charAt(start);
        if ("([{".indexOf(first) >= 0) {
            outermostOpen = openBrackets == 0 ? start : outermostOpen;
            if (++openBrackets > Limits.NESTING) {
                throw LimitExceeded.nesting(start);
            }
        } else if (")]}".indexOf(first) >= 0 && openBrackets > 0 && --openBrackets == 0) {
            bracketed.add(Range.closed(outermostOpen, start));
        }
    }

    private void checkName(int start, int end) {
        for (int at = start; at < end; at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (!Identifiers.isPart(character)) {
                errors.add(new SyntaxError(
                        at,
                        at + Character.charCount(character),
                        "`" + Character.toString(character) + "` is not a letter, so it cannot be part of a name"));
                return;
            }
        }
    }

    @Override
    public String getSourceName() {
        return lexer.getSourceName();
    }
}
