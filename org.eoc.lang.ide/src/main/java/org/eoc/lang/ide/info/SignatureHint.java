package org.eoc.lang.ide.info;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Rules;

/**
 * The method whose arguments are being written.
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
            if (open.text().equals("(")
                    && Enclosing.nodes(analysis.resource(), open.start(), open.end())
                                    .get(0)
                            instanceof CallExpr call
                    && Enclosing.token(call, "(")
                            .filter(paren -> paren.start() == open.start())
                            .isPresent()) {
                String name = Objects.requireNonNullElse(call.getMethod(), ObjectType.APPLY);
                return analysis.table()
                        .receiver(call)
                        .flatMap(receiver -> new Rules().signatures().method(receiver, name))
                        .map(method -> of(analysis, name, method, bracket));
            }
        }
        return Optional.empty();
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
