package org.eoc.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eoc.lang.ide.info.SemanticColours;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.SourceFile;

/**
 * Lexical and semantic colours as the protocol's semantic tokens. They use standard types, so every theme colours them.
 */
final class TokenEncoding {
    private static final List<String> TYPES = List.of(
            "keyword",
            "number",
            "string",
            "comment",
            "type",
            "typeParameter",
            "method",
            "macro",
            "decorator",
            "property",
            "variable",
            "function",
            "enumMember");

    private final List<String> types;
    private final List<String> modifiers;

    TokenEncoding(ClientSupport client) {
        types = client.tokenNames("tokenTypes", TYPES);
        modifiers = client.tokenNames("tokenModifiers", List.of("declaration"));
    }

    private record Token(int end, String type, boolean isDeclaration) {}

    SemanticTokensLegend legend() {
        return new SemanticTokensLegend(types, modifiers);
    }

    SemanticTokens of(Analysis analysis) {
        SortedMap<Integer, Token> tokens = new TreeMap<>();
        SemanticColours.of(analysis)
                .forEach(name -> tokens.put(
                        name.span().start(),
                        new Token(name.span().end(), typeOf(name.meaning()), name.isDeclaration())));
        analysis.lexemes().forEach(lexeme -> typeOf(lexeme)
                .ifPresent(type -> tokens.putIfAbsent(lexeme.start(), new Token(lexeme.end(), type, false))));
        tokens.values().removeIf(token -> !types.contains(token.type()));
        SourceFile source = analysis.source();
        List<Integer> data = new ArrayList<>();
        int lastLine = 1;
        int lastColumn = 0;
        for (Map.Entry<Integer, Token> entry : tokens.entrySet()) {
            Token token = entry.getValue();
            // Not every client takes a token of several lines.
            for (int start = entry.getKey(); start < token.end(); start = Lines.nextOf(source.text(), start)) {
                int line = source.lineOf(start);
                int column = start - source.lineStart(line);
                int length = token.type().equals("comment")
                        ? Math.min(token.end(), Lines.endOf(source.text(), start)) - start
                        : token.end() - start;
                if (length > 0) {
                    data.addAll(List.of(
                            line - lastLine,
                            line == lastLine ? column - lastColumn : column,
                            length,
                            types.indexOf(token.type()),
                            token.isDeclaration() && !modifiers.isEmpty() ? 1 : 0));
                    lastLine = line;
                    lastColumn = column;
                }
                if (start + length >= token.end()) {
                    break;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String typeOf(SemanticColours.Meaning meaning) {
        return switch (meaning) {
            case TYPE -> "type";
            case CASE -> "enumMember";
            case FUNCTION -> "function";
            case TYPE_PARAMETER -> "typeParameter";
            case METHOD -> "method";
            case MAGIC -> "macro";
            case EFFECT -> "decorator";
            case VAL -> "property";
            case VARIABLE -> "variable";
        };
    }

    private static Optional<String> typeOf(Lexeme lexeme) {
        return Optional.ofNullable(
                switch (lexeme.category()) {
                    case KEYWORD -> "keyword";
                    case NUMBER -> "number";
                    case STRING -> "string";
                    case COMMENT, DOC_COMMENT -> "comment";
                    case NAME, SYMBOL -> null;
                });
    }
}
