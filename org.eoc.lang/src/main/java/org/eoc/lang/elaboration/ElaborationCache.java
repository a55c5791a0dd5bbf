package org.eoc.lang.elaboration;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.elaboration.facts.Dialect;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.EocResource;

/** Elaborates each version of a file once. The validator, the editor's services and runs all read that one result. */
@Singleton
public class ElaborationCache {
    private final FileScopes scopes;
    private final PreludeSource preludeSource;
    private final Prelude prelude;
    private final Supplier<List<Elaboration>> preludeElaboration;
    private volatile boolean isShared = true;

    @Inject
    ElaborationCache(FileScopes scopes, PreludeSource preludeSource) {
        this.scopes = scopes;
        this.preludeSource = preludeSource;
        this.prelude = new Prelude(this::preludeType);
        this.preludeElaboration = Suppliers.memoize(
                () -> Cancellation.never(() -> Mapping.of(preludeSource.resources(), this::elaborate)));
    }

    public Elaboration of(EocResource resource) {
        // Where threads share the prelude, it is finished before anything refers to it.
        if (isShared) {
            ofPrelude();
        }
        return elaborate(resource);
    }

    /**
     * Has the file elaborated in that dialect, anew if it has been. No other file may have used it but those begun with
     * it.
     */
    public void begin(EocResource resource, Dialect dialect) {
        resource.forget(Elaboration.class);
        resource.forget(FileElaborator.class);
        elaboratorOf(resource, () -> dialect);
    }

    public Prelude prelude() {
        return prelude;
    }

    /**
     * Promises that one thread at a time will use the prelude, so only the parts that a program needs are elaborated.
     */
    public void serveOneThread() {
        isShared = false;
        preludeSource.resource();
    }

    /**
     * Elaborates one declaration and what it needs, and no more: completion cannot wait for the rest of a large file.
     */
    public FileContext contextFor(Declaration declaration) {
        ofPrelude();
        return elaboratorOf(EocResource.of(declaration))
                .elaborate(List.of(declaration))
                .file();
    }

    /** Reads the declarations that the file sees, when they are asked for. The file must be one thread's own. */
    public Annotations annotationsOnDemand(EocResource resource) {
        return elaboratorOf(resource).declarations().annotations();
    }

    /** The core declaration of a type or a case. Its parts are elaborated when they are asked for. */
    public TypeDeclaration declarationOf(Named node) {
        ofPrelude();
        return elaboratorOf(EocResource.of(node)).declarations().nominal(node);
    }

    /** What gives the core of the functions, types and extensions that the file declares or sees. */
    public Annotations annotationsOf(EocResource resource) {
        of(resource);
        return annotationsOnDemand(resource);
    }

    public Optional<Type> typeOf(ValDecl node) {
        ofPrelude();
        return elaboratorOf(EocResource.of(node)).definitions().val(node).map(Definition::type);
    }

    public List<Elaboration> ofPrelude() {
        return preludeElaboration.get();
    }

    private Elaboration elaborate(EocResource resource) {
        return resource.derived(
                Elaboration.class,
                file -> DeepStack.call(() -> {
                    scopes.link(file);
                    return elaboratorOf(file).elaborate(file.program().getDeclarations());
                }));
    }

    /** The prelude's first file is that of version 1. */
    private FileElaborator elaboratorOf(EocResource resource) {
        return elaboratorOf(
                resource, () -> new Dialect(!resource.source().name().equals(SourceFile.PRELUDE)));
    }

    private FileElaborator elaboratorOf(EocResource resource, Supplier<Dialect> dialect) {
        return resource.derived(
                FileElaborator.class,
                file -> new FileElaborator(
                        new FileContext(file, scopes.of(file), prelude, dialect.get()), this::elaboratorOf));
    }

    private TypeDeclaration preludeType(String name) {
        return scopes.inPrelude(name).orElse(null) instanceof TypeDecl node
                ? elaboratorOf(EocResource.of(node)).declarations().of(node)
                : null;
    }
}
