package org.eoc.lang.ide.refactor;

import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.NameFixes;
import org.eoc.lang.ide.assist.Splices;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.scoping.ImportedFile;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.validation.EocIssue;

/** Adds the imports that only one file can satisfy, removes those that serve nothing, and sorts the rest. */
public final class OrganizeImports {
    private OrganizeImports() {}

    public static List<FileEdits> of(Analysis start) {
        if (!Formatting.obstacles(start.resource()).isEmpty()) {
            throw new Refused("The file has syntax errors. Mend them first.");
        }
        Drafts drafts = new Drafts(start.workspace());
        Set<String> tried = new HashSet<>();
        Optional<List<Edit>> next;
        do {
            Analysis now = drafts.analyze(start.path());
            // An import may look idle only because an error hides its use.
            next = now.issues().stream()
                    .map(issue -> NameFixes.importsFor(now, issue))
                    .filter(found -> found.size() == 1)
                    .map(found -> found.get(0))
                    .filter(fix -> tried.add(fix.title()))
                    .findFirst()
                    .map(Fix::edits)
                    .or(() -> now.issues().stream()
                            .filter(issue -> issue.diagnostic().code() == Code.UNUSED_IMPORT
                                    && !now.elaboration().hasErrors())
                            .findFirst()
                            .map(issue -> removal(now, issue)));
            drafts.apply(now, next.orElseGet(() -> sorted(now)));
        } while (next.isPresent());
        return drafts.changes();
    }

    private static List<Edit> removal(Analysis analysis, EocIssue unused) {
        return List.of(new Splices(analysis).removeWithComments(withComments(analysis, (Import) unused.element())));
    }

    /** An import takes its comments along, but those before the first may be about the file. */
    private static Span withComments(Analysis analysis, Import node) {
        Splices splices = new Splices(analysis);
        Span own = analysis.span(node);
        return own.file()
                .span(
                        node == analysis.resource().program().getImports().get(0)
                                ? own.start()
                                : splices.beforeLeadingComments(own.start()),
                        splices.afterTrailingComments(own.end()));
    }

    private static List<Edit> sorted(Analysis analysis) {
        Splices splices = new Splices(analysis);
        List<Import> imports = analysis.resource().program().getImports();
        Function<Import, Span> withComments = node -> withComments(analysis, node);
        if (!imports.stream().map(withComments).allMatch(span -> splices.restOfLine(span.end())
                .isBlank())) {
            return List.of();
        }
        return Streams.zip(
                        imports.stream().map(withComments),
                        imports.stream()
                                .sorted(Comparator.comparing(ImportedFile::pathIn))
                                .map(withComments),
                        (slot, sorted) -> Edit.replace(slot, sorted.text()))
                .toList();
    }
}
