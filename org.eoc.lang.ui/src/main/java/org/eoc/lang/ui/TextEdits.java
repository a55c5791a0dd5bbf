package org.eoc.lang.ui;

import java.util.List;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eoc.lang.ide.text.Edit;

/** The services' edits as Eclipse's. */
public final class TextEdits {
    private TextEdits() {}

    public static TextEdit of(List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.start(), edit.end() - edit.start(), edit.text())));
        return all;
    }
}
