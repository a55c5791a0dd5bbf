package org.eoc.lang.ide.lsp;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eoc.lang.ide.workspace.Workspace;

/** The files that a check has asked for so far, to tell whether a change of the documents concerns it. */
final class Reads {
    private final Documents documents;
    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    /** The latest documents known to leave those files unchanged. It saves comparing them at every token. */
    private volatile Documents harmless;

    Reads(Documents documents) {
        this.documents = documents;
        this.harmless = documents;
    }

    /** A view of the workspace with the same texts, whose reads are noted here. */
    Workspace notedIn(Workspace workspace) {
        return workspace.preferring(file -> {
            if (files.add(file)) {
                harmless = documents;
            }
            return Optional.empty();
        });
    }

    /** Whether the document that is being checked is closed now, or it or a file that was read has another text. */
    boolean areOutdated(Document checked, Documents now) {
        if (now != harmless && files.stream().allMatch(file -> isSame(documents.leading(file), now.leading(file)))) {
            harmless = now;
        }
        return now != harmless || !isSame(Optional.of(checked), now.at(checked.uri()));
    }

    private static boolean isSame(Optional<Document> before, Optional<Document> now) {
        return before.map(Document::source).equals(now.map(Document::source));
    }
}
