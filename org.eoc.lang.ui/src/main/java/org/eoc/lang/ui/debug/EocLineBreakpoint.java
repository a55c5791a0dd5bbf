package org.eoc.lang.ui.debug;

import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.eoc.lang.ui.EocPlugin;

/** Stops at the first redex of a line. */
public final class EocLineBreakpoint extends LineBreakpoint {
    /** Adds one to the line, or removes the one that is there. */
    public static void toggle(IResource file, int line) throws CoreException {
        for (IBreakpoint breakpoint : Breakpoints.all()) {
            if (breakpoint instanceof EocLineBreakpoint other
                    && other.getMarker().getResource().equals(file)
                    && other.getLineNumber() == line) {
                other.delete();
                return;
            }
        }
        EocLineBreakpoint added = new EocLineBreakpoint();
        added.setMarker(file.createMarker(
                EocPlugin.ID + ".lineBreakpoint",
                Map.of(
                        ID,
                        EocDebugElement.MODEL,
                        ENABLED,
                        true,
                        IMarker.LINE_NUMBER,
                        line,
                        IMarker.MESSAGE,
                        "Breakpoint")));
        DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(added);
    }

    @Override
    public String getModelIdentifier() {
        return EocDebugElement.MODEL;
    }
}
