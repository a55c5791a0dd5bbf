package org.eoc.lang.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/**
 * One version of a document that the client has open.
 *
 * @param uri as the client spelt it
 * @param path canonical, so two documents can have the same
 */
record Document(String uri, Path path, int version, SourceFile source) {
    String text() {
        return source.text();
    }

    Document movedTo(Path file) {
        return file.equals(path) ? this : new Document(uri, file, version, source);
    }

    /** It keeps its source if the text comes out the same. */
    Document changed(int next, List<TextDocumentContentChangeEvent> changes) {
        SourceFile result = source;
        for (TextDocumentContentChangeEvent change : changes) {
            Span replaced = change.getRange() == null
                    ? result.span(0, result.text().length())
                    : Positions.span(result, change.getRange());
            Edit edit = Edit.replace(replaced, Errors.required(change.getText(), "text"));
            result = new SourceFile(source.name(), Edit.apply(result.text(), List.of(edit)));
        }
        return new Document(uri, path, next, result.text().equals(text()) ? source : result);
    }
}
