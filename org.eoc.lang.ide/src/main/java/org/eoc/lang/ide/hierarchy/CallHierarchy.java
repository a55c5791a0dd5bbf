package org.eoc.lang.ide.hierarchy;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.symbols.Occurrence;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Span;

/** Who calls a function or a method, and what it calls. */
public final class CallHierarchy {
    private final Sources sources;

    private CallHierarchy(Workspace workspace) {
        this.sources = new Sources(workspace);
    }

    /** For the name at the offset, or else for the declaration around it. */
    public static List<Row> at(Workspace workspace, Path file, int offset, CancelIndicator cancel) {
        CallHierarchy calls = new CallHierarchy(workspace);
        return Cancellation.when(cancel::isCanceled, () -> {
            Analysis analysis = calls.sources.analyze(file);
            return Index.of(analysis.elaboration())
                    .at(offset)
                    .filter(symbol -> symbol.kind() != SymbolKind.THIS)
                    .map(symbol -> calls.sources.declaredAt(symbol.declaration()))
                    .filter(Sources::isCallable)
                    .or(() -> Sources.callableAround(analysis.nodesAt(offset).get(0)))
                    .map(callable -> calls.row(callable, List.of()))
                    .stream()
                    .toList();
        });
    }

    private Row row(EObject callable, List<Span> sites) {
        return sources.row(
                callable,
                sites,
                direction -> direction == Row.Direction.UP
                        ? rows(sources.callsOf(callable), use -> Sources.callableAround(use.node()))
                        : rows(callsIn(callable), use -> Optional.of(sources.declaredAt(use.declaration()))
                                .filter(Sources::isCallable)));
    }

    private List<Occurrence> callsIn(EObject callable) {
        Span whole = Sources.span(callable);
        return Index.of(sources.fileOf(callable)).occurrences().stream()
                .filter(use -> whole.encloses(use.span())
                        && Sources.isCall(use)
                        && Sources.callableAround(use.node()).equals(Optional.of(callable)))
                .toList();
    }

    private List<Row> rows(List<Occurrence> uses, Function<Occurrence, Optional<EObject>> other) {
        SetMultimap<EObject, Span> sites = LinkedHashMultimap.create();
        uses.forEach(use -> other.apply(use).ifPresent(callable -> sites.put(callable, use.span())));
        return sites.keySet().stream()
                .map(callable -> row(callable, List.copyOf(sites.get(callable))))
                .toList();
    }
}
