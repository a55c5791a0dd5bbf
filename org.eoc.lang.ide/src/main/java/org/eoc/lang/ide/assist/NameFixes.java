package org.eoc.lang.ide.assist;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.elaboration.sugar.Sugar;
import org.eoc.lang.eoc.Arm;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.validation.EocIssue;

/** Fixes for a name that is misspelt or not imported, and for an import, a clause or a case that serves nothing. */
public final class NameFixes {
    private static final Pattern DOC_OPENING = Pattern.compile("/\\*\\*+(?!/)");

    private final Analysis analysis;
    private final Diagnostic diagnostic;
    private final Splices splices;

    private NameFixes(Analysis analysis, EocIssue issue) {
        this.analysis = analysis;
        this.diagnostic = issue.diagnostic();
        this.splices = new Splices(analysis);
    }

    /** The data are the methods that may be meant. Searching the scope is slow, so that waits until a fix is wanted. */
    static List<Fix> unknown(Analysis analysis, EocIssue issue) {
        NameFixes fixer = new NameFixes(analysis, issue);
        List<Fix> fixes = new ArrayList<>(importsFor(analysis, issue));
        List<String> meant = List.of(issue.getData());
        if (issue.element() instanceof Nominal reference) {
            String name = Nodes.nameUsedBy(reference);

            meant = Spelling.nearest(
                    name,
                    analysis.workspace()
                            .service(FileScopes.class)
                            .visible(reference)
                            .keySet());
        }
        for (String other : meant) {
            fixes.add(fixer.fix(
                    "Change to `" + other + "`", fixer.splices.replace(analysis.nameSpan(issue.element()), other)));
        }
        return fixes;
    }

    /** The imports that would declare what the issue misses. */
    public static List<Fix> importsFor(Analysis analysis, EocIssue issue) {
        if (!Set.of(Code.UNRESOLVED_NAME, Code.UNKNOWN_METHOD, Code.NOT_MAGIC)
                .contains(issue.diagnostic().code())) {
            return List.of();
        }
        NameFixes fixer = new NameFixes(analysis, issue);
        if (issue.element() instanceof Nominal reference) {
            return fixer.declarers(Nodes.nameUsedBy(reference));
        }
        if (issue.element() instanceof NamePattern pattern) {
            return fixer.declarers(pattern.getName());
        }
        return issue.element() instanceof Expr call ? fixer.extenders(call) : List.of();
    }

    static List<Fix> idleImport(Analysis analysis, EocIssue issue) {
        return List.of(new NameFixes(analysis, issue).removeImport(issue.element()));
    }

    static List<Fix> idleClause(Analysis analysis, EocIssue issue) {
        NameFixes fixer = new NameFixes(analysis, issue);
        return List.of(fixer.fix(
                issue.element() instanceof Arm ? "Remove the case" : "Remove the clause",
                fixer.splices.remove(analysis.span(issue.element()))));
    }

    private List<Fix> declarers(String name) {
        FileScopes scopes = analysis.workspace().service(FileScopes.class);
        return imports(name, file -> scopes.of(file).declared().containsKey(name));
    }

    /** Only a trial tells whether an extension of that name is for the receiver. */
    private List<Fix> extenders(Expr call) {
        return Parts.get(call, "method", String.class)
                .or(() -> Parts.get(call, "op", String.class)
                        .map((call instanceof UnaryExpr ? Sugar.UNARY : Sugar.BINARY)::get))
                .stream()
                .flatMap(name -> imports(name, file -> file.program().getDeclarations().stream()
                                .anyMatch(block -> block instanceof ExtendDecl
                                        && Nodes.byName(Nodes.methodsOf(block)).containsKey(name)))
                        .stream())
                .filter(fix -> FixTrial.mends(analysis, fix.edits()))
                .toList();
    }

    private List<Fix> imports(String name, Predicate<EocResource> hasIt) {
        Workspace workspace = analysis.workspace();
        Snapshot snapshot = workspace.snapshot();
        Path own = analysis.path();
        return Stream.concat(
                        workspace.filesMentioning(List.of(name)).stream(),
                        analysis.program().files().stream().flatMap(file -> file.resource().path().stream()))
                .distinct()
                // A new document is in no folder yet, so no path leads to it or from it.
                .filter(file -> Stream.of(file, own).map(Path::getParent).allMatch(Files::isDirectory))
                .filter(file -> !file.equals(own)
                        && Objects.equals(file.getRoot(), own.getRoot())
                        && hasIt.test(snapshot.parse(file)))
                .map(file -> pathFrom(own, file))
                .sorted(Comparator.comparingInt(String::length))
                .map(path -> fix("Import `" + path + "`", addImport(analysis, path)))
                .toList();
    }

    /** After the other imports; or before the first declaration and the comments that belong to it. */
    public static Edit addImport(Analysis analysis, String path) {
        String line = "import " + StringLiterals.quote(path);
        Splices splices = new Splices(analysis);
        String delimiter = Lines.delimiterOf(analysis.source().text());
        Program program = analysis.resource().program();
        if (program.getImports().isEmpty()) {
            int first = analysis.span(program.getDeclarations().get(0)).start();
            return splices.insert(splices.beforeLeadingComments(first), line + delimiter + delimiter);
        }
        int last = analysis.span(Iterables.getLast(program.getImports())).end();
        int trailed = splices.afterTrailingComments(last);
        // Where code follows on the line, the comments may be its own.
        return splices.insert(splices.restOfLine(trailed).isBlank() ? trailed : last, delimiter + line);
    }

    /** Its doc comments become plain ones, or they would document the next declaration. */
    private Fix removeImport(EObject node) {
        Span span = analysis.span(node);
        Edit removal = splices.remove(span);
        List<Edit> edits = new ArrayList<>(madePlain(splices.commentsBefore(span.start())));
        edits.add(new Edit(
                removal.start(), removal.end(), Edit.apply(removal.text(), madePlain(Lexeme.scan(removal.text())))));
        return new Fix("Remove the import", edits, Optional.of(diagnostic));
    }

    private static List<Edit> madePlain(List<Lexeme> comments) {
        List<Edit> edits = new ArrayList<>();
        for (Lexeme comment : comments) {
            Matcher opening = DOC_OPENING.matcher(comment.text());
            if (opening.lookingAt()) {
                edits.add(new Edit(comment.start(), comment.start() + opening.end(), "/*"));
            }
        }
        return edits;
    }

    private Fix fix(String title, Edit edit) {
        return new Fix(title, List.of(edit), Optional.of(diagnostic));
    }

    /** How the importer names the file. */
    public static String pathFrom(Path importer, Path file) {
        return Joiner.on('/').join(importer.getParent().relativize(file));
    }
}
