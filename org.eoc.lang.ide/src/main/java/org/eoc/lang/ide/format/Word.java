package org.eoc.lang.ide.format;

import java.util.Arrays;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.ide.text.Layout;
import org.eoc.lang.syntax.Identifiers;

/**
 * A token as the formatter sees it.
 *
 * @param owner the node whose own token it is
 * @param starts the outermost node that it is the first token of, or null
 */
record Word(int start, String text, boolean isSymbol, EObject owner, EObject starts) {
    int end() {
        return start + text.length();
    }

    boolean is(String... symbols) {
        return isSymbol && Arrays.asList(symbols).contains(text);
    }

    boolean opens() {
        return is("(", "[", "{");
    }

    boolean closes() {
        return is(")", "]", "}");
    }

    boolean isKeyword() {
        return isSymbol && Identifiers.KEYWORDS.contains(text);
    }

    /** The final clause of a {@code try} is a member too, though it has no node of its own. */
    boolean startsMember() {
        return Layout.MEMBER.holdsFor(starts) || is("return") && owner instanceof TryExpr;
    }
}
