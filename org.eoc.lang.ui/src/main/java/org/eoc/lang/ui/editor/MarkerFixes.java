package org.eoc.lang.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.build.EocBuilder;

/** Quick Fix in the Problems view. A fix opens the file and edits it there, so it can be seen and undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return QuickFixes.mayFix(marker.getAttribute(EocBuilder.CODE, ""));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return ResourcePaths.of(marker.getResource()).stream()
                .flatMap(path ->
                        fixesFor(EocPlugin.workspace(), marker, path).stream().map(fix -> new Resolution(fix, path)))
                .toArray(IMarkerResolution[]::new);
    }

    /** The text may have changed since the save, so the diagnostic is found again by its message, nearest first. */
    private static List<Fix> fixesFor(Workspace workspace, IMarker marker, Path path) {
        int offset = marker.getAttribute(IMarker.CHAR_START, 0);
        return workspace.read(path, CancelIndicator.NullImpl, analysis -> analysis.diagnostics().stream()
                .filter(found -> found.message().equals(marker.getAttribute(IMarker.MESSAGE, "")))
                .min(Comparator.comparingInt(found -> Math.abs(found.span().start() - offset)))
                .map(found -> QuickFixes.of(analysis, found))
                .orElse(List.of()));
    }

    private record Resolution(Fix fix, Path path) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            // The editor that opens may have another text than the one that the fix was found in.
            Editors.open(path, fix.edits().get(0).start(), 0)
                    .map(EocEditor.class::cast)
                    .ifPresent(editor -> fixesFor(editor.workspace(), marker, path).stream()
                            .filter(again -> again.title().equals(fix.title()))
                            .findFirst()
                            .ifPresent(again -> editor.apply(again.edits())));
        }
    }
}
