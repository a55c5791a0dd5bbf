package org.eoc.lang.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eoc.lang.scoping.SourceFiles;

/** The text of the files that EOC editors have open. Any thread may read it. */
public final class OpenDocuments implements SourceFiles.Unsaved {
    private final Map<IEditorPart, Open> byEditor = new ConcurrentHashMap<>();

    private record Open(Path file, IDocument document) {}

    public void connect(IEditorPart editor, Path file, IDocument document) {
        byEditor.put(editor, new Open(file, document));
    }

    public void disconnect(IEditorPart editor) {
        byEditor.remove(editor);
    }

    @Override
    public Optional<String> textOf(Path file) {
        return byEditor.values().stream()
                .filter(open -> open.file().equals(file))
                .findFirst()
                .map(open -> open.document().get());
    }
}
