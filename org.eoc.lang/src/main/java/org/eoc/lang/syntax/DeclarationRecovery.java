package org.eoc.lang.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eoc.lang.parser.antlr.internal.InternalEocParser;
import org.eoc.lang.services.EocGrammarAccess;
import org.eoc.lang.source.Limits;

/** Recovers from a syntax error without ever skipping the start of a declaration, so that it spoils only its own. */
public final class DeclarationRecovery extends InternalEocParser {
    /** One level of the model takes at most this many rule calls. */
    private static final int RULES_PER_LEVEL = 12;

    private final List<SyntaxError> errors;
    private int ruleDepth;

    /** The column in which the latest declaration starts, and how many errors came before it. */
    private int declarationColumn;

    private int errorsBefore;
    private int declarationIndex;
    private final Set<String> skipped = new HashSet<>();

    DeclarationRecovery(XtextTokenStream stream, EocGrammarAccess grammar, List<SyntaxError> errors) {
        super(stream, grammar);
        this.errors = errors;
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {
        if (++ruleDepth > Limits.NESTING * RULES_PER_LEVEL) {
            throw LimitExceeded.nesting(((CommonToken) input.LT(-1)).getStartIndex());
        }
        super.newCompositeNode(grammarElement);
    }

    @Override
    protected void enterRule() {
        skipBetweenDeclarations();
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        super.afterParserOrEnumRuleCall();
        ruleDepth--;
        skipBetweenDeclarations();
    }

    /** Left alone, the rule for a program would give up at the first token that starts no declaration. */
    private void skipBetweenDeclarations() {
        if (ruleDepth != 1) {
            return;
        }
        if (!isAtBoundary()) {
            record("a declaration, such as `def`, `data`, `type`, `val` or `main`");
            consumeUntil(input, new BitSet());
            appendSkippedTokens();
        }
        declarationColumn = input.LT(1).getCharPositionInLine();
        errorsBefore = errors.size();
        declarationIndex = input.index();
    }

    /** The words that recovery has passed over. One of them may have been meant to declare a name. */
    Set<String> skipped() {
        return skipped;
    }

    private boolean isAtBoundary() {
        if (input.LA(1) == Token.EOF) {
            return true;
        }
        Token previous = input.LT(-1);
        if (previous != null && Identifiers.BEFORE_METHOD_NAME.contains(previous.getText())) {
            return false;
        }
        String word = input.LT(1).getText();
        return Identifiers.DECLARATION_KEYWORDS.contains(word) && !word.equals("val")
                || opensDeclaration() && isAtTop(previous);
    }

    /**
     * The other words that start a declaration also start a method, are names, or are mistaken for {@code do}. What
     * follows them tells.
     */
    private boolean opensDeclaration() {
        String next = textOf(input.LT(2));
        boolean isName = Identifiers.isWord(next) && !Identifiers.KEYWORDS.contains(next);
        return switch (input.LT(1).getText()) {
            case "def", "val" -> true;
            case "data", "effect", "monad" -> isName;
            case "extend" -> isName || next.equals("[");
            case "test" -> next.startsWith("\"");
            default -> false;
        };
    }

    /** After an error, only the layout tells a function from a method of the broken declaration. */
    private boolean isAtTop(Token previous) {
        Token next = input.LT(1);
        return previous == null
                || ruleDepth == 1 && errors.size() == errorsBefore
                || next.getLine() > previous.getLine() && next.getCharPositionInLine() <= declarationColumn;
    }

    @Override
    public void consumeUntil(IntStream stream, BitSet follow) {
        while (!isAtBoundary() && !follow.member(stream.LA(1))) {
            skipped.add(Identifiers.canonical(input.LT(1).getText()));
            stream.consume();
        }
    }

    @Override
    public void recover(IntStream stream, RecognitionException failure) {
        if (!(failure instanceof MismatchedTokenException)) {
            record(SyntaxMessages.expectedBy(getCurrentNode().getGrammarElement()));
        }
        // ANTLR would drop a token after two errors in one place. Each loop of our grammar consumes one anyway.
        state.lastErrorIndex = -1;
        super.recover(stream, failure);
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int expected, BitSet follow)
            throws RecognitionException {
        record(SyntaxMessages.expectedToken(getTokenNames()[expected]));
        return super.recoverFromMismatchedToken(stream, expected, follow);
    }

    @Override
    public boolean mismatchIsUnwantedToken(IntStream stream, int expected) {
        return !isAtBoundary() && super.mismatchIsUnwantedToken(stream, expected);
    }

    /** What is missing before the next declaration or method belongs to the last token of this one. */
    private void record(String expected) {
        Token next = input.LT(1);
        Token previous = input.LT(-1);
        boolean atEnd = previous != null
                && (isAtBoundary() || ruleDepth > 1 && Identifiers.METHOD_KINDS.contains(textOf(next)));
        CommonToken place = (CommonToken) (atEnd ? previous : next);
        String message = atEnd
                ? SyntaxMessages.missing(
                        expected, previous.getText(), next.getType() == Token.EOF ? null : next.getText())
                : SyntaxMessages.unexpected(expected, textOf(previous), next.getText(), textOf(input.LT(2)));
        // Only a declaration's first error is shown.
        if (errors.size() == errorsBefore && !SyntaxMessages.isLexical(textOf(next))) {
            message = SyntaxHints.habit(
                            expected,
                            Surroundings.of(input, declarationIndex, next.getCharPositionInLine() > declarationColumn))
                    .orElse(message);
        }
        errors.add(new SyntaxError(place.getStartIndex(), SyntaxMessages.endOf(place), message));
    }

    private static String textOf(Token token) {
        return token == null || token.getType() == Token.EOF ? "" : token.getText();
    }
}
