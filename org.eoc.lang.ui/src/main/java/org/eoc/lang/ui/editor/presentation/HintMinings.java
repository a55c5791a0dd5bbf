package org.eoc.lang.ui.editor.presentation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.source.SourceViewer;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ui.EocPlugin;

/** Shows the inlay hints that are in view as code minings. */
final class HintMinings extends AbstractCodeMiningProvider {
    private volatile List<InlayHints.Hint> hints = List.of();
    private volatile IRegion near = new Region(0, 0);

    void show(SourceViewer viewer, List<InlayHints.Hint> latest) {
        hints = latest;
        refresh(viewer);
    }

    void refresh(SourceViewer viewer) {
        near = Viewport.near(viewer);
        viewer.updateCodeMinings();
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        IRegion region = near;
        // A type and an effect at one place read as one annotation.
        Map<Integer, String> labels = hints.stream()
                .filter(hint -> EocPlugin.prefers(EocPlugin.INLAY_HINTS)
                        && hint.offset() >= region.getOffset()
                        && hint.offset() < region.getOffset() + region.getLength())
                .collect(Collectors.toMap(
                        InlayHints.Hint::offset, InlayHints.Hint::label, String::concat, TreeMap::new));
        return CompletableFuture.completedFuture(labels.entrySet().stream()
                .map(label -> new Mining(label.getKey(), label.getValue(), this))
                .toList());
    }

    private static final class Mining extends LineContentCodeMining {
        Mining(int offset, String label, ICodeMiningProvider provider) {
            super(new Position(offset, 1), true, provider);
            setLabel(label);
        }
    }
}
