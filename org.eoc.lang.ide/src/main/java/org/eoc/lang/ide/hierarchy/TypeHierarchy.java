package org.eoc.lang.ide.hierarchy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Span;

/** A type's parents; and the types, cases and objects that name it as theirs. */
public final class TypeHierarchy {
    private final Sources sources;

    private TypeHierarchy(Workspace workspace) {
        this.sources = new Sources(workspace);
    }

    /** For the name at the offset, or else for the type around it. */
    public static List<Row> at(Workspace workspace, Path file, int offset, CancelIndicator cancel) {
        TypeHierarchy types = new TypeHierarchy(workspace);
        return Cancellation.when(cancel::isCanceled, () -> {
            Analysis analysis = types.sources.analyze(file);
            return Stream.concat(
                            Index.of(analysis.elaboration())
                                    .at(offset)
                                    .map(symbol -> types.sources.declaredAt(symbol.declaration()))
                                    .stream(),
                            analysis.nodesAt(offset).stream())
                    .filter(TypeHierarchy::isType)
                    .limit(1)
                    .map(types::row)
                    .toList();
        });
    }

    private static boolean isType(EObject node) {
        return node instanceof TypeDecl
                || node instanceof CaseDecl
                || node instanceof ObjectExpr object && !object.getMethods().isEmpty();
    }

    private Row row(EObject type) {
        Function<Row.Direction, List<Row>> next = direction -> (direction == Row.Direction.UP
                        ? parentsOf(type).map(sources::declaredAt).filter(TypeHierarchy::isType)
                        : sources.nodesAround(type)
                                .filter(node ->
                                        isType(node) && parentsOf(node).anyMatch(Sources.nameSpan(type)::equals)))
                .map(this::row)
                .toList();
        return type instanceof ObjectExpr
                ? sources.row(
                        type,
                        "object",
                        Sources.callableAround(type)
                                .map(owner -> " in " + Descriptions.title(owner))
                                .orElse(""),
                        SymbolKind.VAL,
                        List.of(),
                        next)
                : sources.row(type, List.of(), next);
    }

    /** The names of their declarations. */
    private Stream<Span> parentsOf(EObject type) {
        return sources.table(type).owner(type).stream()
                .flatMap(own -> own.parents().stream())
                .flatMap(
                        named -> type instanceof ObjectExpr ? Stream.of(named) : named.declaration().parents().stream())
                .map(parent -> parent.declaration().span())
                .filter(name -> !name.equals(Sources.nameSpan(type)));
    }
}
