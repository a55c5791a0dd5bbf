package org.eoc.lang.ide.assist;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.syntax.Identifiers;

/** Fixes for a name that is misspelt or not imported, and for an import or a clause that serves nothing. */
final class NameFixes {
    private final Analysis analysis;
    private final Diagnostic diagnostic;

    NameFixes(Analysis analysis, Diagnostic diagnostic) {
        this.analysis = analysis;
        this.diagnostic = diagnostic;
    }

    List<Fix> unknown(EObject node) {
        Span span = analysis.nameSpan(node);
        String name = Identifiers.canonical(span.text());
        if (!Identifiers.isWord(name)) {
            return List.of();
        }
        List<Fix> fixes = new ArrayList<>(node instanceof Nominal ? imports(name) : List.of());
        Spelling.nearest(name, candidates(node))
                .forEach(meant -> fixes.add(fix("Change to `" + meant + "`", Edit.replace(span, meant))));
        return fixes;
    }

    private Collection<String> candidates(EObject node) {
        if (node instanceof Nominal) {
            return analysis.workspace().service(FileScopes.class).visible(node).keySet();
        }
        Optional<Type> receiver = node instanceof CallExpr call
                ? analysis.table().receiver(call)
                : analysis.table()
                        .type(
                                node instanceof CallAtom atom
                                        ? atom.getReceiver()
                                        : node instanceof CatchClause clause ? clause.getReceiver() : null);
        return receiver.map(new Rules().signatures()::names).orElse(Set.of());
    }

    private List<Fix> imports(String name) {
        Workspace workspace = analysis.workspace();
        Snapshot snapshot = workspace.snapshot(Map.of());
        FileScopes scopes = workspace.service(FileScopes.class);
        Path own = analysis.path();
        return Stream.concat(
                        workspace.filesMentioning(List.of(name)).stream(),
                        analysis.program().files().stream().flatMap(file -> file.resource().path().stream()))
                .distinct()
                .filter(file -> !file.equals(own)
                        && Objects.equals(file.getRoot(), own.getRoot())
                        && scopes.of(snapshot.parse(file)).declared().containsKey(name))
                .map(file -> Joiner.on('/').join(own.getParent().relativize(file)))
                .sorted(Comparator.comparingInt(String::length))
                .map(path -> fix("Import `" + path + "`", addImport("import " + StringLiterals.quote(path))))
                .toList();
    }

    /** After the other imports; or before the first declaration and the comments that belong to it. */
    private Edit addImport(String line) {
        String text = analysis.source().text();
        String delimiter = Lines.delimiterOf(text);
        Program program = analysis.resource().program();
        if (!program.getImports().isEmpty()) {
            return Edit.insert(
                    Lines.endOf(
                            text,
                            analysis.span(Iterables.getLast(program.getImports()))
                                    .end()),
                    delimiter + line);
        }
        int start = analysis.span(program.getDeclarations().get(0)).start();
        for (Lexeme comment : Lists.reverse(analysis.lexemes())) {
            start = comment.end() <= start && Lines.breaksIn(text.substring(comment.end(), start)) < 2
                    ? comment.start()
                    : start;
        }
        return Edit.insert(start, line + delimiter + delimiter);
    }

    /** The node's line goes too, if nothing else is on it. */
    Fix remove(String title, EObject node) {
        String text = analysis.source().text();
        Span span = analysis.span(node);
        int lineStart = Lines.startOf(text, span.start());
        String after = text.substring(span.end(), Lines.endOf(text, span.end()));
        return fix(
                title,
                text.substring(lineStart, span.start()).isBlank() && after.isBlank()
                        ? new Edit(lineStart, Lines.nextOf(text, span.end()), "")
                        : new Edit(
                                span.start(),
                                span.end()
                                        + after.length()
                                        - after.stripLeading().length(),
                                ""));
    }

    private Fix fix(String title, Edit edit) {
        return new Fix(title, List.of(edit), Optional.of(diagnostic));
    }
}
