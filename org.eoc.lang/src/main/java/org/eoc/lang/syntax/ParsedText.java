package org.eoc.lang.syntax;

import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;

/** Xtext's parse result, with the text and our own account of its errors. */
final class ParsedText extends ParseResult {
    private final String text;
    private final List<EObject> nodes;
    private final List<SyntaxError> errors;

    ParsedText(IParseResult result, String text, List<EObject> nodes, List<SyntaxError> errors) {
        super(result.getRootASTElement(), result.getRootNode(), !errors.isEmpty());
        this.text = text;
        this.nodes = Collections.unmodifiableList(nodes);
        this.errors = List.copyOf(errors);
    }

    String text() {
        return text;
    }

    List<EObject> nodes() {
        return nodes;
    }

    List<SyntaxError> errors() {
        return errors;
    }
}
