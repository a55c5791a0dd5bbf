package org.eoc.lang.syntax;

import com.google.common.collect.RangeSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;

/** Xtext's parse result, with the text and our own account of its errors. */
final class ParsedText extends ParseResult {
    private final String text;
    private final Set<String> skipped;
    private final RangeSet<Integer> bracketed;
    private final List<EObject> nodes;
    private final List<SyntaxError> errors;

    ParsedText(
            IParseResult result,
            String text,
            List<EObject> nodes,
            List<SyntaxError> errors,
            RangeSet<Integer> bracketed,
            Set<String> skipped) {
        super(result.getRootASTElement(), result.getRootNode(), !errors.isEmpty());
        this.text = text;
        this.skipped = skipped;
        this.bracketed = bracketed;
        this.nodes = Collections.unmodifiableList(nodes);
        this.errors = List.copyOf(errors);
    }

    String text() {
        return text;
    }

    /** The stretches that a pair of brackets encloses. */
    RangeSet<Integer> bracketed() {
        return bracketed;
    }

    List<EObject> nodes() {
        return nodes;
    }

    List<SyntaxError> errors() {
        return errors;
    }

    /** See {@link DeclarationRecovery#skipped}. */
    Set<String> skipped() {
        return skipped;
    }
}
