package org.eoc.lang.ide.workspace;

import com.google.common.hash.HashCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.validation.CheckedFile;
import org.eoc.lang.validation.EocIssue;
import org.eoc.lang.validation.Validation;

/** One file, checked, as the editor's services see it. Any number of threads may read it. */
public record Analysis(Workspace workspace, CheckedProgram program, HashCode fingerprint) {
    private record Lexemes(List<Lexeme> all) {}

    /** Services recurse over the model, so they need a deep stack. */
    public <T> T read(Function<Analysis, T> question) {
        return DeepStack.call(() -> question.apply(this));
    }

    public CheckedFile elaboration() {
        return program.root();
    }

    public EocResource resource() {
        return elaboration().resource();
    }

    public SourceFile source() {
        return resource().source();
    }

    public Path path() {
        return workspace.pathOf(source());
    }

    public TypeTable table() {
        return elaboration().table();
    }

    public List<EocIssue> issues() {
        return elaboration().issues();
    }

    public List<Diagnostic> diagnostics() {
        return elaboration().diagnostics();
    }

    public List<Lexeme> lexemes() {
        return resource()
                .derived(
                        Lexemes.class,
                        file -> new Lexemes(Lexeme.scan(file.source().text())))
                .all();
    }

    public Span span(EObject node) {
        return resource().ranges().of(node);
    }

    public Span nameSpan(EObject node) {
        return resource().ranges().ofName(node);
    }

    /** The file of this program, or the prelude, that holds the span. */
    public Optional<CheckedFile> fileOf(Span span) {
        return Stream.concat(program.files().stream(), workspace.service(Validation.class).ofPrelude().stream())
                .filter(file -> file.resource().source() == span.file())
                .findFirst();
    }

    /** The nodes around the offset, innermost first. */
    public List<EObject> nodesAt(int offset) {
        return Enclosing.nodes(resource(), offset, offset);
    }
}
