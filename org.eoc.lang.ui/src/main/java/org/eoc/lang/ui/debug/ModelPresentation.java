package org.eoc.lang.ui.debug;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eoc.lang.ui.Editors;

/** Labels and editors for the debug model. Where it gives null, the platform's default holds. */
public final class ModelPresentation extends LabelProvider implements IDebugModelPresentation {
    @Override
    public String getText(Object element) {
        if (element instanceof BranchThread branch) {
            return branch.getName();
        }
        if (element instanceof EnclosureFrame frame) {
            return frame.getName();
        }
        if (element instanceof EocLineBreakpoint line) {
            return line.getMarker().getResource().getName() + " [line "
                    + line.getMarker().getAttribute(IMarker.LINE_NUMBER, 0) + "]"
                    + line.getMarker()
                            .getAttribute(EocLineBreakpoint.CONDITION, "")
                            .replaceFirst("(?s).+", " if $0");
        }
        return element instanceof MagicBreakpoint ? "Any magic call" : null;
    }

    @Override
    public IEditorInput getEditorInput(Object element) {
        if (element instanceof EocLineBreakpoint line && line.getMarker().getResource() instanceof IFile file) {
            return new FileEditorInput(file);
        }
        return element instanceof Path file ? Editors.inputFor(file) : null;
    }

    @Override
    public String getEditorId(IEditorInput input, Object element) {
        return Editors.ID;
    }

    @Override
    public void computeDetail(IValue value, IValueDetailListener listener) {
        listener.detailComputed(value, ((TermValue) value).detail());
    }

    @Override
    public void setAttribute(String attribute, Object value) {
        // The labels have no variants.
    }
}
