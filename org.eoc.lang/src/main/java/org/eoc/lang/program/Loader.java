package org.eoc.lang.program;

import com.google.common.util.concurrent.Futures;
import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eoc.lang.EocStandaloneSetup;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.Explaining;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.ImportOrder;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.validation.CheckedFile;
import org.eoc.lang.validation.Validation;

/** Reads and checks programs. It reads each file once, so it is a snapshot: make a new one to see later changes. */
public final class Loader {
    private static final String EXPRESSION_PREFIX = "main =\n";
    private static volatile Future<?> prepared = CompletableFuture.completedFuture(null);

    private final SourceFiles files;
    private final FileScopes scopes;
    private final Validation validation;
    private final ResourceSet resources;

    @Inject
    Loader(SourceFiles files, FileScopes scopes, Validation validation, XtextResourceSet resources) {
        this.files = files;
        this.scopes = scopes;
        this.validation = validation;
        this.resources = resources;
    }

    /** For a process that needs no editor services. */
    public static Loader standalone() {
        // Xtext's classes are not all safe to initialise from two threads.
        Futures.getUnchecked(prepared);
        return EocStandaloneSetup.injector().getInstance(Loader.class);
    }

    /** For a process that handles one program: sets Xtext and the prelude up while the caller does something else. */
    public static void prepareInBackground() {
        prepared = DeepStack.start(() -> {
            EocStandaloneSetup.injector().getInstance(ElaborationCache.class).serveOneThread();
            return true;
        });
    }

    /** The file's syntax tree, without checking it. */
    public EocResource parse(Path file) throws IOException {
        return files.load(resources, file);
    }

    public EocResource parseText(String label, String text) {
        return files.parse(resources, EocResource.uriOfLabel(label), text);
    }

    public CheckedProgram load(Path file) throws IOException {
        return check(parse(file));
    }

    /** Text that is in no file. Its imports are relative to the working directory. */
    public CheckedProgram loadText(String label, String text) {
        return check(parseText(label, text));
    }

    /** Text that sees the names of the host, and may hide them. */
    public CheckedProgram extend(CheckedProgram host, String label, String text) {
        EocResource resource = parseText(label, text);
        resource.setHost(host.root().resource());
        return check(resource);
    }

    /** An empty layer that sees the names of the file and of its imports, and behind them those of the host. */
    public CheckedProgram over(CheckedProgram host, CheckedProgram file) {
        Stream<EocResource> imported =
                scopes.of(file.root().resource()).imports().stream().flatMap(found -> found.resource().stream());
        CheckedProgram top = host;
        for (EocResource layer :
                Stream.concat(imported, Stream.of(file.root().resource())).toList()) {
            top = extend(
                    top,
                    "<layer " + top.files().size() + ">",
                    "import " + StringLiterals.quote(layer.source().name()));
        }
        return top;
    }

    /** The names that the program's top level sees. */
    public Set<String> namesIn(CheckedProgram program) {
        return scopes.of(program.root().resource()).visible().keySet();
    }

    /** A program whose one {@code main} is the expression. */
    public CheckedProgram withExpression(CheckedProgram host, String expression) throws UsageException {
        CheckedProgram program = extend(host, SourceFile.EXPRESSION, EXPRESSION_PREFIX + expression);
        if (expression.isBlank()
                || !program.hasErrors()
                        && program.root().resource().program().eContents().size() > 1) {
            throw new UsageException("-e takes one expression, and no declarations");
        }
        return program;
    }

    /** The same texts checked anew, for {@link Explaining}. They must have no errors. */
    public CheckedProgram explaining(CheckedProgram program) {
        for (CheckedFile file : program.files()) {
            Explaining.mark(files.parse(
                    resources,
                    file.resource().getURI(),
                    file.resource().source().text()));
        }
        UnaryOperator<EocResource> copyOf = file -> (EocResource) resources.getResource(file.getURI(), false);
        program.files().stream().map(CheckedFile::resource).forEach(file -> file.host()
                .ifPresent(host -> copyOf.apply(file).setHost(copyOf.apply(host))));
        return check(copyOf.apply(program.root().resource()));
    }

    /** Checks what has not been checked of the file and its imports. No other thread may be using those parts. */
    public CheckedProgram check(EocResource resource) {
        ImportOrder.of(resource, scopes::neededBy, file -> file.source().name())
                .forEach(group -> group.forEach(validation::of));
        return new CheckedProgram(
                scopes.withImports(resource).stream().map(validation::of).toList());
    }
}
