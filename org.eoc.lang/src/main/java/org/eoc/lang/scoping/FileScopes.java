package org.eoc.lang.scoping;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.syntax.EocResource;

/** Gives each version of a file its one {@link FileScope}. */
@Singleton
public class FileScopes {
    private final SourceFiles files;
    private final PreludeSource prelude;

    @Inject
    FileScopes(SourceFiles files, PreludeSource prelude) {
        this.files = files;
        this.prelude = prelude;
    }

    public FileScope of(EocResource resource) {
        return resource.derived(FileScope.class, file -> new FileScope(file, this, files));
    }

    /** What the prelude declares with that name. */
    public Optional<Named> inPrelude(String name) {
        return Optional.ofNullable(of(prelude.resource()).declared().get(name)).or(() -> prelude.declarerOf(name)
                .map(part -> of(part).declared().get(name)));
    }

    /** The scopes of all the prelude's files. */
    List<FileScope> prelude() {
        return Mapping.of(prelude.resources(), this::of);
    }

    List<FileScope> preludeExtending(String method) {
        return Mapping.of(prelude.extendersWith(method), this::of);
    }

    /** The file and all that it imports, directly or not, each once. */
    public List<EocResource> withImports(EocResource root) {
        List<EocResource> found = new ArrayList<>(List.of(root));
        Set<EocResource> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            neededBy(found.get(i)).stream().filter(seen::add).forEach(found::add);
        }
        return found;
    }

    /** The file's host, and what it imports itself. */
    public List<EocResource> neededBy(EocResource file) {
        return Stream.concat(
                        file.host().stream(), of(file).imports().stream().flatMap(found -> found.resource().stream()))
                .toList();
    }

    /** Links every name of the file now, which is quicker than linking each when it is followed. */
    public void link(EocResource file) {
        new WholeFileLinker(of(file)).link(file);
    }

    /** The declarations that the name may mean at the node. */
    public List<Named> find(EObject node, String name) {
        return LocalScope.find(node, name).map(List::of).orElseGet(() -> of(EocResource.of(node))
                .find(node, name));
    }

    /** Every name that can be used at the node, innermost first. */
    public Map<String, Named> visible(EObject node) {
        Map<String, Named> visible = LocalScope.visible(node);
        of(EocResource.of(node)).visible().forEach(visible::putIfAbsent);
        return visible;
    }
}
