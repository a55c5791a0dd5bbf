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

    /** The members go before the given offset, or else last. A node without braces gets them. */
    static Edit add(Analysis analysis, EObject owner, List<String> templates, Optional<Span> before) {
        String text = analysis.source().text();
        String delimiter = Lines.delimiterOf(text);
        List<String> members =
                templates.stream().map(template -> Snippet.of(template).text()).toList();
        Optional<Span> open = Enclosing.token(owner, "{");
        Optional<Span> close = Enclosing.token(owner, "}");
        String indent = Lines.indentAt(text, open.orElse(analysis.span(owner)).start());
        String lines = members.stream()
                .map(member -> delimiter + indent + Lines.INDENT + member)
                .collect(Collectors.joining());
        if (open.isEmpty() || close.isEmpty()) {
            return Edit.insert(analysis.span(owner).end(), " {" + lines + delimiter + indent + "}");
        }
        int limit = before.orElse(close.get()).start();
        int at = text.substring(0, limit).stripTrailing().length();
        if (at == open.get().end() && before.isEmpty()) {
            return new Edit(at, limit, lines + delimiter + indent);
        }
        boolean oneLine = open.get().line() == close.get().line();
        return Edit.insert(at, oneLine ? (at == open.get().end() ? " " : "  ") + String.join("  ", members) : lines);
    }
}
