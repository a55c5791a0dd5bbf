package org.eoc.lang.ide.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.ide.text.Layout;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/** What an editor can fold. */
public final class Folds {
    private Folds() {}

    /** A stretch of several lines that can be folded. */
    public record Fold(Span span, boolean isComment, boolean isImports) {}

    /** Of the stretches that start on one line, only the longest. */
    public static List<Fold> of(Analysis analysis) {
        SourceFile source = analysis.source();
        List<Fold> folds = new ArrayList<>();
        List<Import> imports = analysis.resource().program().getImports();
        if (!imports.isEmpty()) {
            folds.add(new Fold(
                    analysis.span(imports.get(0)).through(analysis.span(imports.get(imports.size() - 1))),
                    false,
                    true));
        }
        analysis.resource().nodes().forEach(node -> {
            if (Layout.FOLDS.holdsFor(node)) {
                folds.add(new Fold(analysis.span(node), false, false));
            }
        });
        analysis.lexemes().stream()
                .filter(Lexeme::isComment)
                .forEach(comment -> folds.add(new Fold(source.span(comment.start(), comment.end()), true, false)));
        SortedMap<Integer, Fold> byLine = new TreeMap<>();
        folds.stream()
                .filter(fold -> source.lineOf(fold.span().end()) > fold.span().line())
                .forEach(fold -> byLine.putIfAbsent(fold.span().line(), fold));
        return List.copyOf(byLine.values());
    }
}
