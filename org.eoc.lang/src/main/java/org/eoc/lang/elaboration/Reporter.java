package org.eoc.lang.elaboration;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.SyntaxFaults;

/** Gathers a file's diagnostics. */
final class Reporter {
    private final SyntaxFaults syntax;
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final Deque<Runnable> postponed = new ArrayDeque<>();

    Reporter(SyntaxFaults syntax) {
        this.syntax = syntax;
    }

    SyntaxFaults syntax() {
        return syntax;
    }

    void report(Diagnostic diagnostic) {
        if (!syntax.spoils(diagnostic.span())) {
            diagnostics.add(diagnostic);
        }
    }

    /** Well-formedness needs signatures, which are made of annotations. So it is checked once those are all read. */
    void later(Runnable check) {
        postponed.add(check);
    }

    void runPostponedChecks() {
        while (!postponed.isEmpty()) {
            postponed.remove().run();
        }
    }

    List<Diagnostic> diagnostics() {
        return Stream.concat(syntax.errors().stream(), diagnostics.stream())
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().start()))
                .toList();
    }
}
