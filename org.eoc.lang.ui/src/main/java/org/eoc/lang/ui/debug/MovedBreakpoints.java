package org.eoc.lang.ui.debug;

import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eoc.lang.ui.EocPlugin;

/** Markers move with their file. The platform then deletes those that no breakpoint has claimed. */
public final class MovedBreakpoints implements IResourceChangeListener {
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        try {
            for (IMarkerDelta added : event.findMarkerDeltas(EocLineBreakpoint.MARKER, false)) {
                IResourceDelta file =
                        event.getDelta().findMember(added.getResource().getFullPath());
                if (added.getKind() == IResourceDelta.ADDED && file != null && file.getMovedFromPath() != null) {
                    EocLineBreakpoint.claim(added.getMarker());
                }
            }
        } catch (CoreException failure) {
            EocPlugin.log("Cannot move a breakpoint", failure);
        }
    }
}
