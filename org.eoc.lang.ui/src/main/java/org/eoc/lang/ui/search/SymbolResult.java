package org.eoc.lang.ui.search;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;

/** The places that a {@link SymbolQuery} found, a line to a row. The Search view keeps them in step with edits. */
public final class SymbolResult extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
    private final SymbolQuery query;

    /** One row. */
    public record Line(Path path, String file, int number, String text) {
        static Line of(Span place) {
            return new Line(
                    EocPlugin.workspace().pathOf(place.file()),
                    ResourcePaths.label(place.file()),
                    place.line(),
                    place.file().line(place.line()).strip());
        }
    }

    SymbolResult(SymbolQuery query) {
        this.query = query;
    }

    @Override
    public String getLabel() {
        return query.getLabel() + ": " + Wording.count(getMatchCount(), "place");
    }

    /** The inherited count is cached, and stays one short if it is read while the last match is added. */
    @Override
    public int getMatchCount() {
        return Arrays.stream(getElements()).mapToInt(this::getMatchCount).sum();
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return EocPlugin.icon("eoc");
    }

    @Override
    public ISearchQuery getQuery() {
        return query;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return ResourcePaths.of(editor.getEditorInput()).equals(Optional.of(((Line) match.getElement()).path()));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return matchesIn(ResourcePaths.of(editor.getEditorInput()));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return matchesIn(ResourcePaths.of(file));
    }

    private Match[] matchesIn(Optional<Path> path) {
        return Arrays.stream(getElements())
                .filter(line -> path.equals(Optional.of(((Line) line).path())))
                .flatMap(line -> Arrays.stream(getMatches(line)))
                .toArray(Match[]::new);
    }

    @Override
    public IFile getFile(Object line) {
        return ResourcePaths.fileAt(((Line) line).path()).orElse(null);
    }
}
