package org.eoc.lang.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eoc.lang.ide.workspace.Unsaved;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.FileUris;

/** The text that EOC editors hold for files, and any other editor that has unsaved changes. Any thread may read it. */
public final class OpenDocuments implements Unsaved {
    private final Map<IEditorPart, Open> byEditor = new ConcurrentHashMap<>();

    private record Open(Path file, IDocument document) {}

    public void connect(IEditorPart editor, Path file, IDocument document) {
        byEditor.put(editor, new Open(file, document));
    }

    public void disconnect(IEditorPart editor) {
        byEditor.remove(editor);
    }

    /** The editor's own text. Another editor may have a different one for its file, opened by way of a link. */
    public Unsaved of(IEditorPart editor) {
        return file -> Optional.ofNullable(byEditor.get(editor))
                .filter(open -> open.file().equals(file))
                .map(open -> open.document().get());
    }

    @Override
    public Optional<String> textOf(Path file) {
        return unsavedDocument(file)
                .or(() -> byEditor.values().stream()
                        .filter(open -> open.file().equals(file))
                        .findFirst()
                        .map(Open::document))
                .map(IDocument::get);
    }

    /** Every text editor keeps its document in a file buffer. A file has one for each name that it was opened by. */
    private static Optional<IDocument> unsavedDocument(Path file) {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        return Stream.of(buffers.getFileBuffers(), buffers.getFileStoreFileBuffers())
                .flatMap(Arrays::stream)
                .filter(buffer -> buffer.isDirty() && pathOf(buffer).equals(Optional.of(file)))
                .filter(ITextFileBuffer.class::isInstance)
                .flatMap(buffer -> Stream.ofNullable(((ITextFileBuffer) buffer).getDocument()))
                .findFirst();
    }

    private static Optional<Path> pathOf(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore())
                .flatMap(store -> FileUris.pathOf(store.toURI().toString()))
                .map(FilePaths::canonical);
    }
}
