package org.eoc.lang.ide.info;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.validation.CheckedFile;

/**
 * The method, function or case whose arguments are being written.
 *
 * @param parameters where each parameter is in the label
 * @param active the index of the argument at the caret
 * @param open the offset of the call's opening parenthesis
 */
public record SignatureHint(String label, List<Part> parameters, int active, int open, String documentation) {
    /** A stretch of the label. */
    public record Part(int start, int end) {}

    private record Bracket(Lexeme lexeme, int commas) {}

    public static Optional<SignatureHint> at(Analysis analysis, int offset) {
        for (Bracket bracket : openBrackets(analysis.lexemes(), offset)) {
            Lexeme open = bracket.lexeme();
            if (open.text().equals("{")) {
                break;
            }
            EObject node = Enclosing.nodes(analysis.resource(), open.start(), open.end())
                    .get(0);
            if ((node instanceof CallExpr call && call.getReceiver() != null || node instanceof NamePattern)
                    && Enclosing.token(node, "(")
                            .filter(paren -> paren.start() == open.start())
                            .isPresent()) {
                return calleeOf(analysis, node).map(callee -> of(analysis, nameOf(node), callee, bracket));
            }
        }
        return Optional.empty();
    }

    /** A function that is a value goes by the name of its variable, if it has one. */
    private static String nameOf(EObject node) {
        if (node instanceof CallExpr call) {
            return call.getMethod() != null
                    ? call.getMethod()
                    : Nodes.bareName(call.getReceiver()).map(Nodes::nameUsedBy).orElse("");
        }
        return Nodes.nameOf(node);
    }

    /** While arguments are missing, the table has no invocation: only the receiver, or what a name links to. */
    private static Optional<MethodSignature> calleeOf(Analysis analysis, EObject node) {
        TypeTable table = analysis.table();
        Optional<MethodSignature> named = table.target(node).flatMap(target -> declared(analysis, target));
        if (!(node instanceof CallExpr call)) {
            return named;
        }
        return table.receiver(call)
                .flatMap(receiver -> new Rules()
                        .signatures()
                        .method(receiver, Objects.requireNonNullElse(call.getMethod(), ObjectType.APPLY)))
                .or(() -> table.invocation(call).map(TypeTable.Invocation::signature))
                .or(() -> named)
                .or(() -> Nodes.bareName(call.getReceiver())
                        .filter(name -> call.getMethod() == null)
                        .flatMap(Nodes::targetOf)
                        .filter(target -> !(target instanceof Method))
                        .flatMap(target -> declared(analysis, target)));
    }

    /** Of a function, an extension's method or a case. */
    private static Optional<MethodSignature> declared(Analysis analysis, Named target) {
        return analysis.fileOf(EocResource.of(target).ranges().ofName(target))
                .map(CheckedFile::table)
                .flatMap(table -> target instanceof TypeDecl || target instanceof CaseDecl
                        ? table.type(target)
                                .flatMap(type ->
                                        DataType.caseOf(type.parents().get(0).declaration()))
                                .map(made -> new MethodSignature(Kind.DEF, made.constructor()))
                        : table.signature(target));
    }

    /**
     * Which argument the end of the text is in, where the text starts after the call's parenthesis; empty once that is
     * closed.
     */
    public static OptionalInt argumentAtEnd(String arguments) {
        Deque<Bracket> open = openBrackets(Lexeme.scan("(" + arguments), arguments.length() + 1);
        return open.isEmpty() || open.peekLast().lexeme().start() > 0
                ? OptionalInt.empty()
                : OptionalInt.of(open.peekLast().commas());
    }

    /** Innermost first. */
    private static Deque<Bracket> openBrackets(List<Lexeme> lexemes, int offset) {
        Deque<Bracket> open = new ArrayDeque<>();
        for (int i = 0; i < lexemes.size() && lexemes.get(i).end() <= offset; i++) {
            Lexeme lexeme = lexemes.get(i);
            if (lexeme.opens()) {
                open.push(new Bracket(lexeme, 0));
            } else if (lexeme.closes()) {
                open.poll();
            } else if (lexeme.text().equals(",") && !open.isEmpty()) {
                Bracket innermost = open.pop();
                open.push(new Bracket(innermost.lexeme(), innermost.commas() + 1));
            }
        }
        return open;
    }

    private static SignatureHint of(Analysis analysis, String name, MethodSignature method, Bracket bracket) {
        MethodType type = method.type();
        String label = name + new Descriptions(analysis.table()).header(method);
        int start = (name + TypePrinter.PLAIN.typeParameters(type.typeParameters()) + "(").length();
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < type.parameters().size(); i++) {
            int end = start
                    + (type.parameterNames().get(i) + ": " + type.parameters().get(i)).length();
            parts.add(new Part(start, end));
            start = end + ", ".length();
        }
        String documentation = type.origin()
                .flatMap(origin ->
                        analysis.fileOf(origin).map(file -> Descriptions.documentation(file.resource(), origin)))
                .orElse("");
        return new SignatureHint(
                label, parts, bracket.commas(), bracket.lexeme().start(), documentation);
    }
}
