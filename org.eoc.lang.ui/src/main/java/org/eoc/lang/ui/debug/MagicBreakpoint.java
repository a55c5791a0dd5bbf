package org.eoc.lang.ui.debug;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.Breakpoint;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;

/** Stops at every magic call. */
public final class MagicBreakpoint extends Breakpoint {
    /** The command "Break on Any Magic Call". */
    public static final class Toggle extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            try {
                toggle();
                return null;
            } catch (CoreException failure) {
                throw new ExecutionException("Cannot change the breakpoint", failure);
            }
        }
    }

    private static void toggle() throws CoreException {
        Optional<IBreakpoint> present = Breakpoints.all().stream()
                .filter(MagicBreakpoint.class::isInstance)
                .findFirst();
        if (present.isPresent()) {
            present.get().delete();
            return;
        }
        MagicBreakpoint added = new MagicBreakpoint();
        added.setMarker(ResourcePaths.root()
                .createMarker(EocPlugin.ID + ".magicBreakpoint", Map.of(ID, EocDebugElement.MODEL, ENABLED, true)));
        DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(added);
    }

    @Override
    public String getModelIdentifier() {
        return EocDebugElement.MODEL;
    }
}
