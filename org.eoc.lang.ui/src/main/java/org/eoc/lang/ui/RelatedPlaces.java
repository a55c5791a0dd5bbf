package org.eoc.lang.ui;

import java.util.stream.Collectors;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.Span;

/** Words the places that explain a problem. */
public final class RelatedPlaces {
    private RelatedPlaces() {}

    /** As in {@code lib.eoc:3: the effect is declared here}. */
    public static String describe(Diagnostic.Related related) {
        Span span = related.span();
        String file = FilePaths.of(span.file())
                .map(path -> path.getFileName().toString())
                .orElse(span.file().name());
        return file + ":" + span.line() + ": " + related.message();
    }

    /** The title of the proposal that opens the place. */
    public static String goTo(Diagnostic.Related related) {
        return "Go to " + describe(related);
    }

    /** For a marker or a ruler, whose hover shows one text and no more. */
    public static String messageOf(Diagnostic diagnostic) {
        return diagnostic.related().stream()
                .map(related -> " (" + describe(related) + ")")
                .collect(Collectors.joining("", diagnostic.message(), ""));
    }
}
