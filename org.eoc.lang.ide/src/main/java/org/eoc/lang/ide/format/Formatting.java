package org.eoc.lang.ide.format;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.List;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.SyntaxFaults;

/** Runs the formatter on a file, or on a part of it. */
public final class Formatting {
    private final IFormatter2 formatter;
    private final Provider<TextRegionAccessBuilder> regions;

    @Inject
    Formatting(IFormatter2 formatter, Provider<TextRegionAccessBuilder> regions) {
        this.formatter = formatter;
        this.regions = regions;
    }

    /** The syntax errors that keep the file from being formatted. */
    public static List<Diagnostic> obstacles(EocResource resource) {
        return DeepStack.call(() ->
                SyntaxFaults.of(resource).errors().values().stream().distinct().toList());
    }

    /** No edits for a file with syntax errors. */
    public List<Edit> edits(EocResource resource) {
        return edits(resource, List.of());
    }

    /** Formats the lines that the selection touches. */
    public List<Edit> edits(EocResource resource, int start, int end) {
        String text = resource.source().text();
        int from = Lines.startOf(text, start);
        return edits(resource, List.of(new TextRegion(from, Lines.endOf(text, Math.max(start, end - 1)) - from)));
    }

    private List<Edit> edits(EocResource resource, List<ITextRegion> parts) {
        if (!obstacles(resource).isEmpty()) {
            return List.of();
        }
        return DeepStack.call(() -> formatter
                .format(new FormatterRequest()
                        .setTextRegionAccess(
                                regions.get().forNodeModel(resource).create())
                        .setRegions(parts))
                .stream()
                .map(change -> new Edit(change.getOffset(), change.getEndOffset(), change.getReplacementText()))
                .toList());
    }
}
