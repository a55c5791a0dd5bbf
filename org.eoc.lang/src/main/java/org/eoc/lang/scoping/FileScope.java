package org.eoc.lang.scoping;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** The names that a file's top level sees: its own, then those of its imports, then the prelude's. */
public final class FileScope {
    private final EocResource resource;
    private final FileScopes scopes;
    private final Map<String, Named> own = new LinkedHashMap<>();
    private final ListMultimap<String, Method> extensions =
            MultimapBuilder.linkedHashKeys().arrayListValues().build();
    private volatile Supplier<List<ImportedFile>> imports;

    FileScope(EocResource resource, FileScopes scopes, SourceFiles files) {
        this.resource = resource;
        this.scopes = scopes;
        for (Named named : Nodes.declaredIn(resource.program())) {
            String name = Nodes.nameOf(named);
            if (name != null && !Variable.WILDCARD.equals(name)) {
                own.putIfAbsent(name, named);
            }
        }
        for (ExtendDecl extension : Iterables.filter(resource.program().getDeclarations(), ExtendDecl.class)) {
            Nodes.byName(extension.getMethods()).forEach(extensions::put);
        }
        imports = Suppliers.memoize(() -> resource.program().getImports().stream()
                .map(node -> ImportedFile.resolve(node, resource, files))
                .toList());
    }

    /** What the file itself declares. Of two declarations of one name, the first counts. */
    public Map<String, Named> declared() {
        return Collections.unmodifiableMap(own);
    }

    /** Unless they were set, they are loaded into the file's resource set when first needed. */
    public List<ImportedFile> imports() {
        return imports.get();
    }

    /** For a file that has not been linked yet, and whose imports are loaded elsewhere. */
    public void setImports(List<ImportedFile> loaded) {
        imports = () -> loaded;
    }

    /** The declarations that the name may mean: more than one only if two imports have it. */
    public List<Named> find(String name) {
        if (own.containsKey(name)) {
            return List.of(own.get(name));
        }
        return findBeyond(name);
    }

    /**
     * The same, for a use of the name. Text that extends a host, as an entry of the REPL does, may define a name by its
     * earlier meaning wherever the new one would be a cycle.
     */
    List<Named> find(EObject use, String name) {
        List<Named> earlier =
                resource.host().isPresent() && wouldBeACycle(own.get(name), use) ? findBeyond(name) : List.of();
        return earlier.isEmpty() ? find(name) : earlier;
    }

    private static boolean wouldBeACycle(Named declaration, EObject use) {
        return declaration instanceof TypeDecl type
                ? type.getParents().contains(use)
                : declaration != null
                        && !(declaration instanceof FunctionDecl || declaration instanceof CaseDecl)
                        && EcoreUtil.isAncestor(declaration, use);
    }

    private List<Named> findBeyond(String name) {
        List<Named> imported = importedScopes()
                .map(scope -> scope.own.get(name))
                .filter(Objects::nonNull)
                .toList();
        if (!imported.isEmpty()) {
            return imported;
        }
        return host().map(scope -> scope.find(name))
                .orElseGet(() -> scopes.inPrelude(name).map(List::of).orElse(List.of()));
    }

    /** The extension methods of that name, in ranks: the file's, its imports', and last the prelude's. */
    public List<List<Method>> extensions(String method) {
        return ranks(scope -> scope.extensions.get(method), () -> scopes.preludeExtending(method));
    }

    /** All of them, in ranks. */
    public List<List<Method>> extensions() {
        return ranks(scope -> scope.extensions.values(), scopes::prelude);
    }

    private List<List<Method>> ranks(
            Function<FileScope, Collection<Method>> methods, Supplier<List<FileScope>> prelude) {
        List<List<Method>> ranks = new ArrayList<>();
        Function<Stream<FileScope>, List<Method>> rank =
                files -> files.flatMap(scope -> methods.apply(scope).stream()).toList();
        for (FileScope scope = this; scope != null; scope = scope.host().orElse(null)) {
            ranks.add(List.copyOf(methods.apply(scope)));
            ranks.add(rank.apply(scope.importedScopes()));
        }
        ranks.add(rank.apply(prelude.get().stream()));
        return ranks;
    }

    public Map<String, Named> visible() {
        Map<String, Named> visible = new LinkedHashMap<>(own);
        importedScopes().forEach(scope -> scope.own.forEach(visible::putIfAbsent));
        host().ifPresentOrElse(scope -> scope.visible().forEach(visible::putIfAbsent), () -> scopes.prelude()
                .forEach(part -> Maps.filterKeys(part.own, name -> !MadeUp.isInternal(name))
                        .forEach(visible::putIfAbsent)));
        return visible;
    }

    /** A file that an import imports in turn, and that declares the name. */
    public Optional<EocResource> indirectDeclarer(String name) {
        return importedScopes()
                .flatMap(FileScope::importedScopes)
                .filter(scope -> scope.own.containsKey(name))
                .map(scope -> scope.resource)
                .findFirst();
    }

    private Stream<FileScope> importedScopes() {
        return imports().stream()
                .flatMap(imported -> imported.resource().stream())
                .distinct()
                .map(scopes::of);
    }

    private Optional<FileScope> host() {
        return resource.host().map(scopes::of);
    }
}
