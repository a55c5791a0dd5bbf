package org.eoc.lang.ide.symbols;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.Ranges;

/** The declarations of a file as a tree, the types of a workspace, and what can be folded. */
public final class Outline {
    private Outline() {}

    /** A declaration, with its type or signature as the detail. */
    public record Entry(String name, String detail, SymbolKind kind, Span whole, Span nameSpan, List<Entry> children) {}

    /** A stretch of several lines that can be folded. */
    public record Fold(Span span, boolean isComment, boolean isImports) {}

    public static List<Entry> of(Analysis analysis) {
        Descriptions descriptions = new Descriptions(analysis.table());
        return entries(analysis.resource(), descriptions::detail);
    }

    /** The top-level declarations of every file and of the prelude. It only parses. */
    public static List<Entry> ofWorkspace(Workspace workspace, CancelIndicator cancel) {
        return Cancellation.when(cancel::isCanceled, () -> {
            Snapshot snapshot = workspace.snapshot(Map.of());
            return Stream.concat(
                            workspace.files().stream().map(snapshot::parse),
                            Stream.of(workspace.service(PreludeSource.class).resource()))
                    .distinct()
                    .flatMap(resource -> entries(resource, node -> "").stream())
                    .toList();
        });
    }

    private static List<Entry> entries(EocResource resource, Function<EObject, String> details) {
        return resource.program().getDeclarations().stream()
                .flatMap(node -> entry(resource.ranges(), node, details))
                .toList();
    }

    private static Stream<Entry> entry(Ranges ranges, EObject node, Function<EObject, String> details) {
        String name = node instanceof MainDecl main
                ? ("main " + Strings.nullToEmpty(main.getName())).strip()
                : Nodes.nameOf(node);
        if (name == null) {
            return Stream.empty();
        }
        EObject owner = node instanceof ValDecl val && val.getValue() != null ? val.getValue() : node;
        List<Entry> children = Nodes.methodsOf(owner).stream()
                .flatMap(method -> entry(ranges, method, details))
                .toList();
        return Stream.of(new Entry(
                name, details.apply(node), SymbolKind.of(node), ranges.of(node), ranges.ofName(node), children));
    }

    /** Of the stretches that start on one line, only the longest. */
    public static List<Fold> folds(Analysis analysis) {
        SourceFile source = analysis.source();
        List<Fold> folds = new ArrayList<>();
        List<Import> imports = analysis.resource().program().getImports();
        if (!imports.isEmpty()) {
            folds.add(new Fold(
                    analysis.span(imports.get(0)).through(analysis.span(imports.get(imports.size() - 1))),
                    false,
                    true));
        }
        Nodes.walk(analysis.resource().program(), node -> {
            if (node instanceof Declaration
                    || node instanceof Method
                    || node instanceof TryExpr
                    || node instanceof ObjectExpr
                    || node instanceof ListLiteral) {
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
