package org.eoc.lang.ide.workspace;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.elaboration.TypeTable;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.validation.CheckedFile;
import org.eoc.lang.validation.Validation;

/** One file, checked, as the editor's services see it. */
public final class Analysis {
    private final Workspace workspace;
    private final CheckedProgram program;
    private final Inputs inputs;
    private final Supplier<List<Lexeme>> lexemes;

    Analysis(Workspace workspace, CheckedProgram program, Inputs inputs) {
        this(
                workspace,
                program,
                inputs,
                Suppliers.memoize(
                        () -> Lexeme.scan(program.root().resource().source().text())));
    }

    private Analysis(Workspace workspace, CheckedProgram program, Inputs inputs, Supplier<List<Lexeme>> lexemes) {
        this.workspace = workspace;
        this.program = program;
        this.inputs = inputs;
        this.lexemes = lexemes;
    }

    /** The same result, for another view of the workspace in which its inputs hold. */
    Analysis in(Workspace view) {
        return view == workspace ? this : new Analysis(view, program, inputs, lexemes);
    }

    /** Services recurse over the model, and share its caches. */
    public <T> T read(Function<Analysis, T> question) {
        return DeepStack.call(() -> {
            synchronized (program) {
                return question.apply(this);
            }
        });
    }

    public Workspace workspace() {
        return workspace;
    }

    public CheckedProgram program() {
        return program;
    }

    public Inputs inputs() {
        return inputs;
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

    public List<Diagnostic> diagnostics() {
        return elaboration().diagnostics();
    }

    public List<Lexeme> lexemes() {
        return lexemes.get();
    }

    public Span span(EObject node) {
        return resource().ranges().of(node);
    }

    public Span nameSpan(EObject node) {
        return resource().ranges().ofName(node);
    }

    /** The file of this program, or the prelude, that holds the span. */
    public Optional<CheckedFile> fileOf(Span span) {
        return Stream.concat(
                        program.files().stream(),
                        Stream.of(workspace.service(Validation.class).ofPrelude()))
                .filter(file -> file.resource().source() == span.file())
                .findFirst();
    }

    /** The nodes around the offset, innermost first. */
    public List<EObject> nodesAt(int offset) {
        return Enclosing.nodes(resource(), offset, offset);
    }
}
