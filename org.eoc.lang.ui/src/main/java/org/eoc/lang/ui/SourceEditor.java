package org.eoc.lang.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;

/** What the parts of the EOC editor may ask of it. */
public interface SourceEditor extends ITextEditor {
    /** The file as the services know it. */
    Path path();

    /** The workspace, with this editor's text for its file. */
    Workspace workspace();

    /** Applies the edits as one step of undo. */
    void apply(List<Edit> changes);

    /** Runs the work on the UI thread, unless the editor is closed by then. */
    void later(Runnable work);

    /** Waits for the analysis of the present text. */
    default <T> Optional<T> ask(Function<Analysis, T> question) {
        return Waiting.forAnswer(cancel -> workspace().read(path(), cancel, question));
    }
}
