package org.eoc.lang.ui.search;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.Match;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Occurrence;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Span;
import org.eoc.lang.ui.EocPlugin;

/** A search for the references to a symbol, or for its implementations. */
public final class SymbolQuery implements ISearchQuery {
    private final Path file;
    private final int offset;
    private final String name;
    private final boolean implementations;
    private final SymbolResult result = new SymbolResult(this);

    public SymbolQuery(Path file, int offset, String name, boolean implementations) {
        this.file = file;
        this.offset = offset;
        this.name = name;
        this.implementations = implementations;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        Workspace workspace = EocPlugin.workspace();
        result.removeAll();
        try {
            List<Span> places = implementations
                    ? Navigation.implementations(workspace, file, offset, monitor::isCanceled)
                    : Navigation.references(workspace, file, offset, monitor::isCanceled).stream()
                            .map(Occurrence::span)
                            .toList();
            result.addMatches(places.stream()
                    .map(place -> new Match(SymbolResult.Line.of(place), place.start(), place.length()))
                    .toArray(Match[]::new));
            return Status.OK_STATUS;
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        }
    }

    @Override
    public String getLabel() {
        return (implementations ? "Implementations of '" : "References to '") + name + "'";
    }

    /** The offset may name something else once the text has changed. */
    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }
}
