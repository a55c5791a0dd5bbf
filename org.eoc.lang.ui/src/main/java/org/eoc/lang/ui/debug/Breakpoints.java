package org.eoc.lang.ui.debug;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eoc.lang.debug.Session;
import org.eoc.lang.debug.StopPoints;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.Span;
import org.eoc.lang.ui.ResourcePaths;

/** Tells a session which redexes the workspace's breakpoints stand for. */
record Breakpoints(StopPoints points) {
    static List<IBreakpoint> all() {
        return List.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(EocDebugElement.MODEL));
    }

    void applyTo(Session session) {
        boolean skipped = !DebugPlugin.getDefault().getBreakpointManager().isEnabled();
        List<IBreakpoint> enabled = all().stream()
                .filter(breakpoint -> !skipped && breakpoint.getMarker().getAttribute(IBreakpoint.ENABLED, false))
                .toList();
        Set<Span> redexes = enabled.stream()
                .filter(EocLineBreakpoint.class::isInstance)
                .map(IBreakpoint::getMarker)
                .flatMap(marker -> ResourcePaths.of(marker.getResource())
                        .flatMap(file ->
                                points.at(FilePaths.canonical(file), marker.getAttribute(IMarker.LINE_NUMBER, 1)))
                        .stream())
                .collect(Collectors.toSet());
        session.setBreakpoints(redexes, enabled.stream().anyMatch(MagicBreakpoint.class::isInstance));
    }
}
