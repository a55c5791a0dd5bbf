package org.eoc.lang.ui.editor.assist;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.RelatedPlaces;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.SourceEditor;
import org.eoc.lang.ui.build.EocBuilder;
import org.eoc.lang.validation.EocIssue;

/** Quick Fix in the Problems view. A fix opens the file and edits it there, so it can be seen and undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(EocBuilder.HAS_RELATED, false)
                || QuickFixes.mayFix(marker.getAttribute(EocBuilder.CODE, ""));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return ResourcePaths.of(marker.getResource())
                .map(path -> EocPlugin.workspace()
                        .read(path, CancelIndicator.NullImpl, analysis -> resolutions(marker, path, analysis)))
                .orElse(List.of())
                .toArray(IMarkerResolution[]::new);
    }

    private static List<Resolution> resolutions(IMarker marker, Path path, Analysis analysis) {
        Stream<Resolution> fixes =
                fixes(marker, analysis).map(fix -> new Resolution(fix.title(), () -> apply(fix.title(), marker, path)));
        Stream<Resolution> places = problemOf(marker, analysis).stream()
                .flatMap(found -> found.diagnostic().related().stream())
                .map(related -> new Resolution(RelatedPlaces.goTo(related), () -> Editors.open(related.span())));
        return Stream.concat(fixes, places).toList();
    }

    private static Stream<Fix> fixes(IMarker marker, Analysis analysis) {
        return problemOf(marker, analysis).stream().flatMap(problem -> QuickFixes.of(analysis, problem).stream());
    }

    /** The text may have changed since the save, so the issue is found again by its code and subject, nearest first. */
    private static Optional<EocIssue> problemOf(IMarker marker, Analysis analysis) {
        int offset = marker.getAttribute(IMarker.CHAR_START, 0);
        // A marker that an earlier release stored has none.
        String subject = marker.getAttribute(EocBuilder.SUBJECT, null);
        return analysis.issues().stream()
                .filter(found -> found.getCode().equals(marker.getAttribute(EocBuilder.CODE, "")))
                .filter(found -> subject == null || subject.equals(EocBuilder.subjectOf(found.diagnostic())))
                .min(Comparator.comparingInt(found -> Math.abs(found.getOffset() - offset)));
    }

    /** The editor that opens may have another text than the one that the fix was found in, so it is found again. */
    private static void apply(String title, IMarker marker, Path path) {
        Editors.open(path, marker.getAttribute(IMarker.CHAR_START, 0), 0)
                .map(SourceEditor.class::cast)
                .ifPresent(editor -> editor.workspace()
                        .read(path, CancelIndicator.NullImpl, analysis -> fixes(marker, analysis)
                                .filter(fix -> fix.title().equals(title))
                                .findFirst())
                        .ifPresent(fix -> {
                            editor.selectAndReveal(fix.edits().get(0).start(), 0);
                            editor.apply(fix.edits());
                        }));
    }

    private record Resolution(String title, Runnable action) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return title;
        }

        @Override
        public void run(IMarker marker) {
            action.run();
        }
    }
}
