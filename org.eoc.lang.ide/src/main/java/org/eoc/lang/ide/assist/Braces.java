package org.eoc.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.source.Span;

/** Adds members between a node's braces, in the layout that the braces already have. */
final class Braces {
    private Braces() {}

    /** Whether the node has a brace that nothing closes, so that there is no telling where its members end. */
    static boolean areUnclosed(EObject owner) {
        return Enclosing.token(owner, "{").isPresent()
                && Enclosing.token(owner, "}").isEmpty();
    }

    /** The members go before the given token and its comments, or else last. A node without braces gets them. */
    static Edit add(Analysis analysis, EObject owner, List<String> templates, Optional<Span> before) {
        String text = analysis.source().text();
        String delimiter = Lines.delimiterOf(text);
        Splices splices = new Splices(analysis);
        List<String> members =
                templates.stream().map(template -> Snippet.of(template).text()).toList();
        Optional<Span> open = Enclosing.token(owner, "{");
        String indent = Lines.indentAt(text, open.orElse(analysis.span(owner)).start());
        String lines = members.stream()
                .map(member -> delimiter + indent + Lines.INDENT + member)
                .collect(Collectors.joining());
        if (open.isEmpty()) {
            return splices.insert(analysis.span(owner).end(), " {" + lines + delimiter + indent + "}");
        }
        Span close = Enclosing.token(owner, "}").orElseThrow();
        int at = splices.endBefore(
                before.map(next -> splices.beforeLeadingComments(next.start())).orElse(close.start()));
        boolean first = at == open.get().end();
        if (first && before.isEmpty()) {
            return new Edit(at, close.start(), lines + delimiter + indent);
        }
        boolean oneLine = open.get().line() == close.line();
        return splices.insert(at, oneLine ? (first ? " " : "  ") + String.join("  ", members) : lines);
    }
}
