package org.eoc.lang.ide.symbols;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Span;
import org.eoc.lang.validation.CheckedFile;

/** Go to definition, references, implementations and occurrences. */
public final class Navigation {
    private Navigation() {}

    /** From a name, an operator or the path of an import, to where it is declared. */
    public record Link(Span from, Span to) {}

    public static Optional<Link> definition(Analysis analysis, int offset) {
        Optional<Link> imported =
                analysis.workspace().service(FileScopes.class).of(analysis.resource()).imports().stream()
                        .filter(file -> analysis.span(file.node()).touches(offset))
                        .flatMap(file -> file.resource().stream()
                                .map(target -> new Link(
                                        analysis.resource()
                                                .ranges()
                                                .of(file.node(), EocPackage.Literals.IMPORT__IMPORT_URI),
                                        target.source().span(0, 0))))
                        .findFirst();
        return imported.or(() -> Index.of(analysis.elaboration())
                .at(offset)
                .map(occurrence -> new Link(occurrence.span(), occurrence.declaration())));
    }

    /** The occurrences in this file of the symbol at the offset. */
    public static List<Occurrence> occurrences(Analysis analysis, int offset) {
        return Index.of(analysis.elaboration())
                .at(offset)
                .filter(symbol -> symbol.role() != Occurrence.Role.SUGAR)
                .map(symbol -> Usages.in(symbol, List.of(List.of(analysis.elaboration())))
                        .occurrences())
                .orElse(List.of());
    }

    /** The occurrences in the whole workspace, declarations too. Those of a method include its family's. */
    public static List<Occurrence> references(Workspace workspace, Path file, int offset, CancelIndicator cancel) {
        Snapshot snapshot = workspace.snapshot();
        return Cancellation.when(cancel::isCanceled, () -> Usages.find(
                        snapshot, file, offset, symbol -> Usages.candidates(workspace, snapshot, symbol))
                .map(Usages::occurrences)
                .orElse(List.of()));
    }

    /**
     * For a type, its subtypes, its cases and the objects that define methods for it. For a method, those that override
     * it.
     */
    public static List<Span> implementations(Workspace workspace, Path file, int offset, CancelIndicator cancel) {
        return Cancellation.when(cancel::isCanceled, () -> Usages.find(
                        workspace.snapshot(),
                        file,
                        offset,
                        symbol -> symbol.kind().isGlobal() ? workspace.files() : List.of())
                .map(Navigation::implementations)
                .orElse(List.of()));
    }

    private static List<Span> implementations(Usages usages) {
        Occurrence symbol = usages.symbol();
        if (symbol.kind().isMethod()) {
            return List.copyOf(new MethodFamily(usages.programs(), symbol.name()).below(symbol.declaration()));
        }
        List<Span> found = new ArrayList<>();
        for (CheckedFile file : usages.files()) {
            file.resource().nodes().forEach(node -> {
                boolean implementer = node instanceof TypeDecl
                        || node instanceof CaseDecl
                        || node instanceof ObjectExpr object
                                && !object.getMethods().isEmpty();
                if (implementer
                        && Ancestors.of(file.table()
                                        .owner(node)
                                        .map(Type::parents)
                                        .orElse(List.of()))
                                .stream()
                                .anyMatch(ancestor ->
                                        ancestor.declaration().span().equals(symbol.declaration()))) {
                    found.add(file.resource().ranges().ofName(node));
                }
            });
        }
        found.remove(symbol.declaration());
        return found;
    }
}
