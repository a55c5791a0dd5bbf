package org.eoc.lang.ide.refactor;

import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.core.VariableNames;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.ide.assist.SourceWriter;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.syntax.Nodes;

/** The expression that is selected. */
record Selection(Analysis analysis, Expr node) {
    /** Space, comments and parentheses around it may be selected too. */
    static Selection of(Analysis analysis, int start, int end) {
        List<Lexeme> words = analysis.lexemes().stream()
                .filter(word -> !word.isComment() && word.end() > start && word.start() < end)
                .toList();
        while (!words.isEmpty()) {
            Span wanted = analysis.source()
                    .span(words.get(0).start(), Iterables.getLast(words).end());
            Optional<Expr> found = Enclosing.first(
                            Enclosing.nodes(analysis.resource(), wanted.start(), wanted.end()), Expr.class)
                    .filter(node -> analysis.span(node).equals(wanted))
                    .filter(node -> analysis.table().type(node).isPresent());
            if (found.isPresent()) {
                return new Selection(analysis, found.get());
            }
            words = isInParentheses(words) ? words.subList(1, words.size() - 1) : List.of();
        }
        throw new Refused("Select one whole expression.");
    }

    private static boolean isInParentheses(List<Lexeme> words) {
        int depth = 0;
        for (Lexeme word : words.subList(0, words.size() - 1)) {
            depth += word.opens() ? 1 : word.closes() ? -1 : 0;
            if (depth == 0) {
                return false;
            }
        }
        return words.size() > 2 && words.get(0).text().equals("(");
    }

    /** Its span, with the parentheses that an operand needs and a name will not. */
    Span replaced() {
        Span span = analysis.span(node);
        List<Lexeme> words = analysis.lexemes();
        int first = Iterables.indexOf(words, word -> word.start() == span.start());
        int last = Iterables.indexOf(words, word -> word.end() == span.end());
        boolean isOperand = node.eContainer() instanceof BinaryExpr
                || node.eContainer() instanceof UnaryExpr
                || node.eContainer() instanceof MatchExpr
                || node.eContainingFeature() == EocPackage.Literals.CALL_EXPR__RECEIVER;
        return isOperand
                        && last + 1 < words.size()
                        && words.get(first - 1).text().equals("(")
                        && words.get(last + 1).text().equals(")")
                ? span.file()
                        .span(words.get(first - 1).start(), words.get(last + 1).end())
                : span;
    }

    Type type() {
        return analysis.table().type(node).orElseThrow();
    }

    SourceWriter writerAt(EObject place) {
        return new SourceWriter(analysis.workspace(), analysis.table(), place);
    }

    /** The name, with a number if the file or its scope has it already. */
    String unused(String name) {
        Set<String> taken = new HashSet<>(
                analysis.workspace().service(FileScopes.class).visible(node).keySet());
        analysis.lexemes().forEach(word -> taken.add(Identifiers.canonical(word.text())));
        return VariableNames.unused(name, taken);
    }

    /** The name as the language knows it, provided that it can be declared and hides nothing that the code uses. */
    static String checkName(String written, EObject scope) {
        String name = Identifiers.canonical(written.strip());
        if (!Identifiers.isWord(name)
                || Identifiers.KEYWORDS.contains(name)
                || List.of(Variable.THIS, Variable.WILDCARD).contains(name)) {
            throw new Refused(Wording.code(name) + " cannot be a name.");
        }
        if (EcoreUtil2.eAllOfType(scope, Nominal.class).stream().anyMatch(use -> name.equals(Nodes.nameUsedBy(use)))) {
            throw new Refused(Wording.code(name) + " is in use here, and would change its meaning.");
        }
        return name;
    }

    /** The names in the code that something outside it declares. */
    static List<Nominal> freeIn(Expr code) {
        return EcoreUtil2.eAllOfType(code, Nominal.class).stream()
                .filter(use -> Nodes.targetOf(use)
                        .filter(target -> !EcoreUtil.isAncestor(code, target))
                        .isPresent())
                .toList();
    }
}
