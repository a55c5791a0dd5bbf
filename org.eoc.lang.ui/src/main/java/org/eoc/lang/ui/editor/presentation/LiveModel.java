package org.eoc.lang.ui.editor.presentation;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModelFactory;
import org.eoc.lang.ui.SourceEditor;
import org.eoc.lang.ui.build.EocBuilder;

/**
 * A file's annotations. While an EOC editor shows live diagnostics, the builder's markers stay out, so none is doubled.
 */
public final class LiveModel extends ResourceMarkerAnnotationModel {
    private final Set<SourceEditor> editors = ConcurrentHashMap.newKeySet();

    /** Registered for the EOC content type. */
    public static final class Factory extends ResourceMarkerAnnotationModelFactory {
        @Override
        public IAnnotationModel createAnnotationModel(IPath location) {
            IFile file = FileBuffers.getWorkspaceFileAtLocation(location);
            return file == null ? super.createAnnotationModel(location) : new LiveModel(file);
        }
    }

    private LiveModel(IFile file) {
        super(file);
    }

    public void setLive(SourceEditor editor, boolean live) {
        boolean changed = live ? editors.add(editor) : editors.remove(editor);
        if (changed && getResource().exists() && fDocument != null) {
            // Connecting reads the markers anew.
            disconnected();
            connected();
        }
    }

    public boolean isLive() {
        return !editors.isEmpty();
    }

    @Override
    protected boolean isAcceptable(IMarker marker) {
        return super.isAcceptable(marker)
                && (editors.isEmpty() || !EocBuilder.MARKER.equals(MarkerUtilities.getMarkerType(marker)));
    }
}
