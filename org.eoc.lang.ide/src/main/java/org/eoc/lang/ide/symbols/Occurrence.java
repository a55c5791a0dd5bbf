package org.eoc.lang.ide.symbols;

import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Identifiers;

/** One place where a name is declared or used. A symbol is known by the span of its name in its declaration. */
public record Occurrence(Span span, EObject node, Role role, SymbolKind kind, Span declaration) {
    /** Behind sugar, such as an operator or a {@code fun}, the name is implied and not written. */
    public enum Role {
        DECLARATION,
        USE,
        SUGAR
    }

    public String name() {
        return Identifiers.canonical(declaration.text());
    }
}
