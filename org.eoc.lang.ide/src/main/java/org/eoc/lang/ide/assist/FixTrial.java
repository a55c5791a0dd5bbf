package org.eoc.lang.ide.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.EocResource;

/** Tries a change whose outcome only a check can tell. */
final class FixTrial {
    private FixTrial() {}

    /** Whether the edits of the node add no error to its file, nor to one that may override it. */
    static boolean breaksNothing(Analysis analysis, EObject node, List<Edit> edits) {
        Workspace workspace = analysis.workspace();
        Path own = analysis.path();
        Snapshot before = workspace.snapshot(Map.of(own, analysis.source().text()));
        Snapshot after =
                workspace.snapshot(Map.of(own, Edit.apply(analysis.source().text(), edits)));
        List<Path> namesakes = node instanceof Method method && method.getName() != null
                ? workspace.filesMentioning(List.of(method.getName())).stream()
                        .filter(file -> !file.equals(own)
                                && after.withImports(file).contains(own)
                                && declares(after.parse(file), method.getName()))
                        .toList()
                : List.of();
        return errors(after.analyze(own)) <= errors(analysis)
                && namesakes.stream().allMatch(file -> {
                    long errors = errors(after.analyze(file));
                    return errors == 0 || errors <= errors(before.analyze(file));
                });
    }

    /** Whether the edits leave the file with fewer errors. */
    static boolean mends(Analysis analysis, List<Edit> edits) {
        Path own = analysis.path();
        return errors(analysis.workspace()
                        .snapshot(Map.of(own, Edit.apply(analysis.source().text(), edits)))
                        .analyze(own))
                < errors(analysis);
    }

    private static boolean declares(EocResource file, String name) {
        return file.nodes().stream().anyMatch(node -> node instanceof Method method && name.equals(method.getName()));
    }

    private static long errors(Analysis analysis) {
        return analysis.diagnostics().stream().filter(Diagnostic::isError).count();
    }
}
