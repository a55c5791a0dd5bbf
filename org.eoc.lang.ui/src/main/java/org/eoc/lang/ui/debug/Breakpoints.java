package org.eoc.lang.ui.debug;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eoc.lang.debug.Enclosure;
import org.eoc.lang.debug.Session;
import org.eoc.lang.debug.StopPoints;
import org.eoc.lang.debug.Watches;
import org.eoc.lang.source.Span;
import org.eoc.lang.ui.ResourcePaths;

/** Tells a session which redexes the workspace's breakpoints stand for. */
record Breakpoints(StopPoints points, Watches watches) {
    static List<IBreakpoint> all() {
        return List.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(EocDebugElement.MODEL));
    }

    void applyTo(Session session) {
        boolean skipped = !DebugPlugin.getDefault().getBreakpointManager().isEnabled();
        List<IBreakpoint> enabled = all().stream()
                .filter(breakpoint -> !skipped && breakpoint.getMarker().getAttribute(IBreakpoint.ENABLED, false))
                .toList();
        SetMultimap<Span, String> conditions = HashMultimap.create();
        enabled.stream()
                .filter(EocLineBreakpoint.class::isInstance)
                .map(IBreakpoint::getMarker)
                .forEach(marker -> ResourcePaths.of(marker.getResource())
                        .flatMap(file -> points.at(file, marker.getAttribute(IMarker.LINE_NUMBER, 1)))
                        .ifPresent(
                                redex -> conditions.put(redex, marker.getAttribute(EocLineBreakpoint.CONDITION, ""))));
        session.setCondition(node -> {
            for (String condition :
                    conditions.get(node.running().orElseThrow().active().span())) {
                if (condition.isEmpty() || watches.holds(condition, Enclosure.innermost(node, points.captures()))) {
                    return true;
                }
            }
            return false;
        });
        session.setBreakpoints(conditions.keySet(), enabled.stream().anyMatch(MagicBreakpoint.class::isInstance));
    }
}
