package org.eoc.lang.ide.info;

import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.symbols.Occurrence;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.source.Span;

/** Tells what each name is, so that magic calls and effects can stand out. */
public final class SemanticColours {
    private SemanticColours() {}

    /** What a stretch of code is coloured as. */
    public enum Meaning {
        TYPE,
        CASE,
        TYPE_PARAMETER,
        FUNCTION,
        METHOD,
        MAGIC,
        EFFECT,
        VAL,
        VARIABLE
    }

    /** A token and its meaning. */
    public record Coloured(Span span, Meaning meaning, boolean isDeclaration) {}

    /** In source order, and none overlaps another. */
    public static List<Coloured> of(Analysis analysis) {
        RangeSet<Integer> effects = TreeRangeSet.create();
        analysis.resource().nodes().forEach(node -> {
            if (node instanceof EffectExpr) {
                int start = Enclosing.token(node.eContainer(), "!")
                        .orElse(analysis.span(node))
                        .start();
                effects.add(com.google.common.collect.Range.closedOpen(
                        Math.min(start, analysis.span(node).start()),
                        analysis.span(node).end()));
            }
        });
        SortedMap<Integer, Coloured> coloured = new TreeMap<>();
        for (Lexeme lexeme : analysis.lexemes()) {
            if (!lexeme.isComment() && effects.contains(lexeme.start())) {
                coloured.put(
                        lexeme.start(),
                        new Coloured(analysis.source().span(lexeme.start(), lexeme.end()), Meaning.EFFECT, false));
            }
        }
        for (Occurrence name : Index.of(analysis.elaboration()).occurrences()) {
            if (name.role() != Occurrence.Role.SUGAR) {
                coloured.putIfAbsent(
                        name.span().start(),
                        new Coloured(name.span(), meaningOf(name.kind()), name.role() == Occurrence.Role.DECLARATION));
            }
        }
        return List.copyOf(coloured.values());
    }

    private static Meaning meaningOf(SymbolKind kind) {
        return switch (kind) {
            case TYPE, ALIAS, EXTENSION -> Meaning.TYPE;
            case CASE -> Meaning.CASE;
            case EFFECT -> Meaning.EFFECT;
            case FUNCTION, LOCAL_FUNCTION -> Meaning.FUNCTION;
            case TYPE_PARAMETER -> Meaning.TYPE_PARAMETER;
            case METHOD, ABSTRACT_METHOD, FIELD -> Meaning.METHOD;
            case MAGIC_METHOD -> Meaning.MAGIC;
            case VAL, MAIN, TEST -> Meaning.VAL;
            case VARIABLE, THIS -> Meaning.VARIABLE;
        };
    }
}
