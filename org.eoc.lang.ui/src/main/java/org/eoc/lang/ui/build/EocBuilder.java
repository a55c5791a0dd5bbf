package org.eoc.lang.ui.build;

import com.google.common.hash.HashCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.ui.PlatformUI;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Wording;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.RelatedPlaces;
import org.eoc.lang.ui.ResourcePaths;

/** Marks the problems of each saved file that has changed, or that imports one which has, directly or not. */
public final class EocBuilder extends IncrementalProjectBuilder {
    public static final String ID = EocPlugin.ID + ".builder";
    public static final String MARKER = EocPlugin.ID + ".problem";
    public static final String CODE = "code";
    public static final String SUBJECT = "subject";
    public static final String HAS_RELATED = "hasRelated";

    private static final int SUBJECT_LENGTH = 40;

    /** The fingerprint of the check that a file's markers came from. Like them, it is deleted with the file. */
    private static final QualifiedName MARKED = new QualifiedName(EocPlugin.ID, "marked");

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        List<IFile> files = ResourcePaths.sourcesIn(getProject());
        SubMonitor progress = SubMonitor.convert(monitor, "Checking EOC files", files.size());
        BooleanSupplier cancelled = () -> monitor.isCanceled() || isClosing();
        Snapshot saved =
                EocPlugin.workspace().with(file -> Optional.empty(), List::of).snapshot();
        try {
            for (IFile file : files) {
                progress.split(1).subTask(file.getName());
                Optional<Path> path = ResourcePaths.of(file);
                if (path.isPresent()) {
                    HashCode fingerprint = Cancellation.when(cancelled, () -> saved.fingerprint(path.get()));
                    if (kind == FULL_BUILD || !fingerprint.equals(file.getSessionProperty(MARKED))) {
                        mark(file, Cancellation.when(cancelled, () -> markersOf(path.get(), saved)));
                        file.setSessionProperty(MARKED, fingerprint);
                    }
                }
            }
        } catch (CancellationException stopped) {
            throw new OperationCanceledException();
        }
        // A file may import from any project, and from one that has yet to get that file.
        return ResourcePaths.root().getProjects();
    }

    private static void mark(IFile file, List<Map<String, Object>> markers) throws CoreException {
        file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        for (Map<String, Object> attributes : markers) {
            file.createMarker(MARKER, attributes);
        }
    }

    /** A build stops when the workbench closes, which would otherwise wait for it. The next build does the rest. */
    private static boolean isClosing() {
        return PlatformUI.isWorkbenchRunning() && PlatformUI.getWorkbench().isClosing();
    }

    private static List<Map<String, Object>> markersOf(Path file, Snapshot saved) {
        return saved.failureToRead(file)
                .map(failure -> List.of(Map.<String, Object>of(
                        IMarker.MESSAGE,
                        "cannot read the file: " + SourceFiles.reason(failure),
                        IMarker.SEVERITY,
                        IMarker.SEVERITY_ERROR)))
                .orElseGet(() -> saved.analyze(file).diagnostics().stream()
                        .map(EocBuilder::attributes)
                        .toList());
    }

    private static Map<String, Object> attributes(Diagnostic diagnostic) {
        return Map.of(
                IMarker.MESSAGE,
                RelatedPlaces.messageOf(diagnostic),
                HAS_RELATED,
                !diagnostic.related().isEmpty(),
                IMarker.SEVERITY,
                diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LINE_NUMBER,
                diagnostic.span().line(),
                IMarker.CHAR_START,
                diagnostic.span().start(),
                IMarker.CHAR_END,
                diagnostic.span().end(),
                CODE,
                diagnostic.code().id(),
                SUBJECT,
                subjectOf(diagnostic));
    }

    /** The start of the marked text, which tells problems of one code apart wherever an edit moves them. */
    public static String subjectOf(Diagnostic diagnostic) {
        return Wording.cut(diagnostic.span().text(), SUBJECT_LENGTH);
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        EocPlugin.workspace().changedOnDisk();
        for (IFile file : ResourcePaths.sourcesIn(getProject())) {
            file.setSessionProperty(MARKED, null);
        }
        getProject().deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
    }

    /** Markers need no lock, so saving never waits for a check. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }
}
