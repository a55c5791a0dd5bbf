package org.eoc.lang.ui.build;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.ui.PlatformUI;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.eoc.lang.ide.workspace.FileStamp;
import org.eoc.lang.program.Loader;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.RelatedPlaces;
import org.eoc.lang.ui.ResourcePaths;

/** Runs Xtext's validation on each file that has changed, or that imports one which has, directly or not. */
public final class EocBuilder extends IncrementalProjectBuilder {
    public static final String ID = EocPlugin.ID + ".builder";
    public static final String MARKER = EocPlugin.ID + ".problem";
    public static final String CODE = "code";
    public static final String HAS_RELATED = "hasRelated";

    /** For each file, the files that its last check read or looked for, as they were then. */
    private final Map<IFile, Map<Path, FileStamp>> checked = new HashMap<>();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        List<IFile> files = ResourcePaths.sourcesIn(getProject());
        checked.keySet().retainAll(kind == FULL_BUILD ? Set.of() : Set.copyOf(files));
        forgetChanged();
        List<IFile> stale = files.stream().filter(this::isStale).toList();
        SubMonitor progress = SubMonitor.convert(monitor, "Checking EOC files", stale.size());
        Map<Path, FileStamp> stamps = new ConcurrentHashMap<>();
        Loader loader = EocPlugin.workspace().service(Loader.class).preferring(path -> {
            stamps.computeIfAbsent(path, FileStamp::of);
            return Optional.empty();
        });
        try {
            for (IFile file : stale) {
                progress.split(1).subTask(file.getName());
                check(file, loader, stamps, progress);
            }
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
        // A file may import from any project, and from one that has yet to get that file.
        return ResourcePaths.root().getProjects();
    }

    /** A save within one tick of the file system's clock would not show in a stamp. */
    private void forgetChanged() throws CoreException {
        IResourceDelta delta = getDelta(getProject());
        Set<Path> changed = new HashSet<>();
        if (delta != null) {
            delta.accept(part -> {
                if (part.getResource() instanceof IFile file
                        && (part.getFlags() != IResourceDelta.MARKERS || part.getKind() != IResourceDelta.CHANGED)) {
                    ResourcePaths.of(file).ifPresent(changed::add);
                }
                return true;
            });
        }
        checked.values().removeIf(read -> !Collections.disjoint(read.keySet(), changed));
    }

    private boolean isStale(IFile file) {
        Map<Path, FileStamp> read = checked.get(file);
        return read == null
                || read.entrySet().stream().anyMatch(entry -> !entry.getValue().equals(FileStamp.of(entry.getKey())));
    }

    private void check(IFile file, Loader loader, Map<Path, FileStamp> stamps, IProgressMonitor monitor)
            throws CoreException {
        Path path = ResourcePaths.of(file).orElse(null);
        if (path == null) {
            return;
        }
        Set<Path> read = new HashSet<>(Set.of(path));
        List<Map<String, Object>> markers =
                Cancellation.when(() -> monitor.isCanceled() || isClosing(), () -> validate(path, loader, read));
        file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        for (Map<String, Object> attributes : markers) {
            file.createMarker(MARKER, attributes);
        }
        checked.put(file, Maps.toMap(read, dependency -> stamps.getOrDefault(dependency, FileStamp.MISSING)));
    }

    /** Or the workbench would wait for the build before it closes. The next build makes up for it. */
    private static boolean isClosing() {
        return PlatformUI.isWorkbenchRunning() && PlatformUI.getWorkbench().isClosing();
    }

    private static List<Map<String, Object>> validate(Path path, Loader loader, Set<Path> read) {
        try {
            EocResource resource = loader.parse(path);
            // Elaborating first lets a cancellation out: Xtext would turn it into an issue.
            Map<Integer, List<Diagnostic>> explained = loader.check(resource).root().diagnostics().stream()
                    .filter(found -> !found.related().isEmpty())
                    .collect(Collectors.groupingBy(found -> found.span().start()));
            FileScopes scopes = EocPlugin.workspace().service(FileScopes.class);
            scopes.withImports(resource)
                    .forEach(source -> scopes.of(source).imports().forEach(imported -> imported.path()
                            .ifPresent(read::add)));
            return EocPlugin.workspace()
                    .service(IResourceValidator.class)
                    .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                    .stream()
                    .map(issue -> attributes(issue, explained.getOrDefault(issue.getOffset(), List.of())))
                    .toList();
        } catch (IOException failure) {
            return List.of(Map.of(
                    IMarker.MESSAGE,
                    "cannot read the file: " + SourceFiles.reason(failure),
                    IMarker.SEVERITY,
                    IMarker.SEVERITY_ERROR));
        }
    }

    /** An issue has no room for related places, so they come from the diagnostic that it was made of. */
    private static Map<String, Object> attributes(Issue issue, List<Diagnostic> explainedThere) {
        Optional<Diagnostic> explained = explainedThere.stream()
                .filter(found -> found.message().equals(issue.getMessage()))
                .findFirst();
        return Map.of(
                IMarker.MESSAGE,
                explained.map(RelatedPlaces::messageOf).orElse(issue.getMessage()),
                HAS_RELATED,
                explained.isPresent(),
                IMarker.SEVERITY,
                issue.getSeverity() == Severity.ERROR ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LINE_NUMBER,
                issue.getLineNumber(),
                IMarker.CHAR_START,
                issue.getOffset(),
                IMarker.CHAR_END,
                issue.getOffset() + issue.getLength(),
                CODE,
                issue.getCode());
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        checked.clear();
        getProject().deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
    }

    /** Markers need no lock, so saving never waits for a check. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }
}
