package org.eoc.lang.syntax;

import java.util.Map;
import java.util.Set;

/** Says what to write, where a syntax error looks like the paper's notation or that of another language. */
final class SyntaxHints {
    private static final String METHOD_FORM = "`def m[X](a: A): T ! E = body`";
    private static final String SEQUENCE = "; to run one expression after another, write `do first; second`";
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");
    private static final Map<String, String> FOREIGN =
            Map.of("and", "&&", "or", "||", "extends", "<:", "implements", "<:", "class", "type", "interface", "type");

    private SyntaxHints() {}

    /** The end of a message, or nothing. The texts are those of three tokens in a row; a missing one is empty. */
    static String advice(String expected, String previous, String found, String next) {
        boolean isWord = Character.isLetter(found.codePointAt(0));
        if (Identifiers.KEYWORDS.contains(found) && (expected.equals(SyntaxMessages.NAME) || previous.equals("main"))) {
            return ", which is a keyword";
        }
        if (FOREIGN.containsKey(found)) {
            return "; write `" + FOREIGN.get(found) + "`";
        }
        if (Set.of("let", "var").contains(previous) && isWord) {
            return "; to name a result, write `do " + found + " = first; rest`";
        }
        if (expected.equals("an expression") && Identifiers.EXPRESSION_KEYWORDS.contains(found)) {
            return "; as an operand it needs parentheses";
        }
        if (found.equals("<") && expected.equals("an expression") || found.equals("⟨")) {
            return "; the paper's `<x, e>` is written " + METHOD_FORM
                    + " in a method, and `return x => e` in a handler";
        }
        if (found.equals(";") && !expected.equals("`)`")) {
            return SEQUENCE;
        }
        if (expected.equals("`)`") && Set.of("=>", "->").contains(found)) {
            return "; a function is written `fun(x) => e`";
        }
        if (expected.equals("`}`")
                && isWord
                && (previous.equals("{") || !Set.of("else", "then", "with").contains(found))) {
            return next.equals(".") && !previous.equals("{")
                    ? SEQUENCE + ", and start a clause with `continue` or `stop`"
                    : "; a method starts with its kind, as in " + METHOD_FORM
                            + ", and a clause with `continue` or `stop`";
        }
        return expected.startsWith("a declaration") ? betweenDeclarations(previous, found, next) : "";
    }

    private static String betweenDeclarations(String previous, String found, String next) {
        if (Identifiers.METHOD_KINDS.contains(found)) {
            return "; a method belongs inside a `type`";
        }
        if (found.equals("=") || next.equals("=")) {
            return "; to name a value, write `val x = e`, or within an expression `do x = e; rest`";
        }
        if (found.equals("<") && !next.isEmpty() && Character.isUpperCase(next.codePointAt(0))) {
            return "; a parent follows `<:`";
        }
        if (COMPARISONS.contains(found) && !previous.isEmpty()) {
            return "; comparisons do not chain, so join them with `&&`";
        }
        if (found.equals("[") && !previous.isEmpty()) {
            return "; there is no indexing, and a list is taken apart with `match` or `fold`";
        }
        if (Identifiers.isWord(found) && (next.equals(".") || next.equals("("))) {
            return previous.isEmpty() || previous.equals("}")
                    ? "; the expression to run is written `main = e`"
                    : SEQUENCE;
        }
        return Character.isUpperCase(found.codePointAt(0))
                ? "; to declare a type, write `type " + found + " { … }`"
                : "";
    }
}
