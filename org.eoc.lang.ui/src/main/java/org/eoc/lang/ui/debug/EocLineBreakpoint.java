package org.eoc.lang.ui.debug;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eoc.lang.ui.EocPlugin;

/** Stops at the first redex of a line. */
public final class EocLineBreakpoint extends LineBreakpoint {
    static final String MARKER = EocPlugin.ID + ".lineBreakpoint";
    static final String CONDITION = "condition";

    /** Adds one to the line, or removes the one that is there. */
    public static void toggle(IResource file, int line) throws CoreException {
        Optional<IBreakpoint> present = at(file, line);
        if (present.isPresent()) {
            present.get().delete();
        } else {
            add(file, line);
        }
    }

    private static Optional<IBreakpoint> at(IResource file, int line) {
        return Breakpoints.all().stream()
                .filter(found -> found instanceof EocLineBreakpoint
                        && found.getMarker().getResource().equals(file)
                        && found.getMarker().getAttribute(IMarker.LINE_NUMBER, 0) == line)
                .findFirst();
    }

    /** Asks for the condition of the line's breakpoint, which is added if there is none. */
    public static void editCondition(IEditorPart editor, int line) {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(),
                "Breakpoint Condition",
                "Stop at line " + line + " only if this pure expression is True:",
                at(file, line)
                        .map(found -> found.getMarker().getAttribute(CONDITION, ""))
                        .orElse(""),
                null);
        try {
            if (file != null && dialog.open() == Window.OK) {
                if (at(file, line).isEmpty()) {
                    add(file, line);
                }
                at(file, line)
                        .orElseThrow()
                        .getMarker()
                        .setAttribute(CONDITION, dialog.getValue().strip());
            }
        } catch (CoreException failure) {
            EocPlugin.show("Cannot change the breakpoint", failure);
        }
    }

    private static void add(IResource file, int line) throws CoreException {
        claim(file.createMarker(
                MARKER,
                Map.of(
                        ID,
                        EocDebugElement.MODEL,
                        ENABLED,
                        true,
                        IMarker.LINE_NUMBER,
                        line,
                        IMarker.MESSAGE,
                        "Breakpoint")));
    }

    static void claim(IMarker marker) throws CoreException {
        EocLineBreakpoint added = new EocLineBreakpoint();
        added.setMarker(marker);
        DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(added);
    }

    @Override
    public String getModelIdentifier() {
        return EocDebugElement.MODEL;
    }
}
