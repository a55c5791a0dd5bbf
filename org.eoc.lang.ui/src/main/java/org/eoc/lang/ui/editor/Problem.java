package org.eoc.lang.ui.editor;

import org.eclipse.jface.text.source.Annotation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;

/** A live diagnostic in the editor. */
public final class Problem extends Annotation {
    private final Code code;

    Problem(Diagnostic diagnostic) {
        super("org.eclipse.ui.workbench.texteditor." + diagnostic.code().severity(), false, diagnostic.message());
        this.code = diagnostic.code();
    }

    public Code code() {
        return code;
    }
}
