package org.eoc.lang.syntax;

import com.google.common.base.Throwables;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eoc.lang.parser.antlr.EocParser;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Limits;

/** The generated parser, run on a deep stack, within the {@link Limits}, and with recovery at each declaration. */
public class RecoveringParser extends EocParser {
    @Override
    public IParseResult doParse(Reader reader) {
        String text;
        try {
            text = CharStreams.toString(reader);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return DeepStack.call(() -> {
            try {
                return parseText(text);
            } catch (LimitExceeded exceeded) {
                ParsedText empty = parseText("");
                return new ParsedText(
                        empty, text, empty.nodes(), List.of(exceeded.asError()), empty.bracketed(), Set.of());
            }
        });
    }

    private ParsedText parseText(String text) {
        List<SyntaxError> errors = new ArrayList<>();
        LexicalChecks tokens =
                new LexicalChecks(new DecimalTokens(createLexer(new ANTLRStringStream(text)), text), text, errors);
        XtextTokenStream stream = createTokenStream(tokens);
        stream.initCurrentLookAhead(0);
        setInitialHiddenTokens(stream);
        DeclarationRecovery parser = new DeclarationRecovery(stream, getGrammarAccess(), errors);
        parser.setTokenTypeMap(getTokenDefProvider().getTokenDefMap());
        parser.setSyntaxErrorProvider(getSyntaxErrorProvider());
        parser.setNodeModelBuilder(createNodeModelBuilder());
        parser.setSemanticModelBuilder(getElementFactory());
        try {
            IParseResult result = parser.parse(getDefaultRuleName());
            List<EObject> nodes = new ArrayList<>();
            collect(result.getRootASTElement(), 0, nodes);
            return new ParsedText(result, text, nodes, errors, tokens.bracketed(), parser.skipped());
        } catch (WrappedException wrapped) {
            Throwables.throwIfUnchecked(wrapped.getCause());
            throw wrapped;
        } catch (RecognitionException unrecovered) {
            throw new IllegalStateException("every rule recovers", unrecovered);
        }
    }

    /** A chain of calls or operators nests in the model, though the parser reads it in a loop. */
    private static void collect(EObject node, int depth, List<EObject> nodes) {
        if (depth > Limits.NESTING) {
            throw LimitExceeded.nesting(NodeModelUtils.getNode(node).getOffset());
        }
        nodes.add(node);
        for (EObject child : node.eContents()) {
            collect(child, depth + 1, nodes);
        }
    }

    /** Recovery looks at whole declarations, which a partial parse would not see. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
