package org.eoc.lang.ui.editor.presentation;

import org.eclipse.jface.text.source.Annotation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.ui.RelatedPlaces;

/** A live diagnostic in the editor. */
public final class Problem extends Annotation {
    private final Code code;
    private final boolean hasRelated;

    Problem(Diagnostic diagnostic) {
        super(
                "org.eclipse.ui.workbench.texteditor." + diagnostic.code().severity(),
                false,
                RelatedPlaces.messageOf(diagnostic));
        this.code = diagnostic.code();
        this.hasRelated = !diagnostic.related().isEmpty();
    }

    public boolean hasRelated() {
        return hasRelated;
    }

    public Code code() {
        return code;
    }
}
