package org.eoc.lang.ide.workspace;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eoc.lang.ide.workspace.Checks.Check;
import org.eoc.lang.ide.workspace.Checks.Origin;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.ImportOrder;
import org.eoc.lang.scoping.ImportedFile;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.validation.Validation;

/** One consistent view of any number of files. Each is read when first needed. It serves one thread at a time. */
public final class Snapshot {
    private final Workspace workspace;
    private final Contents contents;
    private final Checks checks;
    private final Set<Path> onTrial;
    private final Map<Path, Source> sources = new HashMap<>();
    private final Set<Path> onDisk = new HashSet<>();

    /** A file, and what has been found out about it so far. */
    private static final class Source {
        private Content content;
        private Origin origin;
        /** Held so that the check need not parse again. */
        private EocResource tree;
        /** Where each import leads. */
        private List<Optional<Path>> targets;

        private Group group;
        private Check check;
    }

    /** Files that are checked together. The fingerprint covers their texts, and those of all that they import. */
    private record Group(List<Path> files, List<Path> imported, HashCode fingerprint, Origin origin) {}

    Snapshot(Workspace workspace, Contents contents, Checks checks, Set<Path> onTrial) {
        this.workspace = workspace;
        this.contents = contents;
        this.checks = checks;
        this.onTrial = onTrial;
    }

    /** Checks whatever has not been checked of the file and its imports. A file that cannot be read counts as empty. */
    public Analysis analyze(Path file) {
        Path path = FilePaths.canonical(file);
        EocResource resource = workspace
                .preludeAt(path)
                .orElseGet(() -> DeepStack.call(() -> checkOf(path).resourceOf(path)));
        return workspace.analysisOf(resource, fingerprint(path));
    }

    /** The analysis, if it takes neither parsing nor checking. */
    Optional<Analysis> current(Path file) {
        return isParsed(file) ? checks.find(fingerprint(file)).map(found -> analyze(file)) : Optional.empty();
    }

    /** Two checks with one fingerprint have the same result. This parses the texts that are new. */
    public HashCode fingerprint(Path file) {
        return groupOf(file).fingerprint();
    }

    /** Whether the file still has that fingerprint. This parses nothing. */
    public boolean isUnchanged(Path file, HashCode fingerprint) {
        return isParsed(file) && fingerprint(file).equals(fingerprint);
    }

    /** The file's syntax alone: its names may not be followed. */
    public EocResource parse(Path file) {
        Source source = sourceOf(file);
        if (source.tree == null) {
            source.tree = contents.tree(source.content);
        }
        return source.tree;
    }

    /** The file, linked to its checked imports, for the caller alone to elaborate as far as it needs. */
    public EocResource draft(Path file) {
        Path path = FilePaths.canonical(file);
        return link(groupOf(path)).resourceOf(path);
    }

    /** The file and all that it imports or tries to, directly or not. It checks nothing. */
    public List<Path> withImports(Path file) {
        return ImmutableList.copyOf(Traverser.<Path>forGraph(this::importsOf).breadthFirst(file));
    }

    public String textOf(Path file) {
        return sourceOf(file).content.text();
    }

    public Optional<IOException> failureToRead(Path file) {
        return sourceOf(file).content.failure();
    }

    /** The files that have been read from disk or looked for there, and the symbolic links on the way. */
    public Set<Path> onDisk() {
        return Collections.unmodifiableSet(onDisk);
    }

    private Source sourceOf(Path file) {
        return sources.computeIfAbsent(file, first -> {
            Optional<String> unsaved = workspace.unsavedTextOf(file);
            Content saved = contents.onDisk(file);
            Source source = new Source();
            source.content = unsaved.filter(text -> !saved.isJust(text))
                    .map(text -> Content.of(file, text))
                    .orElse(saved);
            source.origin =
                    source.content == saved ? Origin.SAVED : onTrial.contains(file) ? Origin.TRIAL : Origin.EDITED;
            if (unsaved.isEmpty()) {
                onDisk.add(file);
            }
            return source;
        });
    }

    private List<Path> importsOf(Path file) {
        Source source = sourceOf(file);
        if (source.targets == null) {
            source.targets =
                    contents.knownImports(source.content).orElseGet(() -> Contents.importsIn(parse(file))).stream()
                            .map(written -> target(file, written))
                            .toList();
        }
        return source.targets.stream().flatMap(Optional::stream).toList();
    }

    private Optional<Path> target(Path importer, String written) {
        Optional<Path> target = FilePaths.resolve(importer.resolveSibling(""), written);
        target.map(found -> importer.resolveSibling(written))
                .filter(spelt -> !spelt.normalize().equals(target.get()))
                .ifPresent(onDisk::add);
        return target;
    }

    private List<Path> ungroupedImportsOf(Path file) {
        return importsOf(file).stream()
                .filter(imported -> sourceOf(imported).group == null)
                .toList();
    }

    /** Whether the imports of the file, and theirs in turn, are known. The walk stops at the first that are not. */
    private boolean isParsed(Path root) {
        Predicate<Path> isKnown =
                file -> contents.knownImports(sourceOf(file).content).isPresent();
        return Iterables.all(
                Traverser.<Path>forGraph(file -> isKnown.test(file) ? ungroupedImportsOf(file) : List.of())
                        .breadthFirst(root),
                isKnown::test);
    }

    private Group groupOf(Path file) {
        if (sourceOf(file).group == null) {
            ImportOrder.of(file, this::ungroupedImportsOf, Path::toString).forEach(this::addGroup);
        }
        return sourceOf(file).group;
    }

    private void addGroup(List<Path> files) {
        List<Path> imported = files.stream()
                .flatMap(file -> importsOf(file).stream())
                .filter(file -> !files.contains(file))
                .toList();
        Hasher fingerprint = Hashing.sha256().newHasher();
        Set<Origin> origins = EnumSet.noneOf(Origin.class);
        for (Source source : Lists.transform(files, this::sourceOf)) {
            fingerprint
                    .putBytes(source.content.digest().asBytes())
                    .putString(source.targets.toString(), StandardCharsets.UTF_8);
            origins.add(source.origin);
        }
        for (Group below : Lists.transform(imported, this::groupOf)) {
            fingerprint.putBytes(below.fingerprint().asBytes());
            origins.add(below.origin());
        }
        Group group = new Group(files, imported, fingerprint.hash(), Collections.max(origins));
        files.forEach(file -> sourceOf(file).group = group);
    }

    private Check checkOf(Path file) {
        if (sourceOf(file).check == null) {
            Group group = groupOf(file);
            // The imports come first, so that no thread holds two locks.
            group.imported().forEach(this::checkOf);
            Check check = checks.get(group.fingerprint(), group.origin(), () -> {
                Check linked = link(group);
                group.files()
                        .forEach(member -> workspace.service(Validation.class).of(linked.resourceOf(member)));
                return linked;
            });
            group.files().forEach(member -> sourceOf(member).check = check);
        }
        return sourceOf(file).check;
    }

    private Check link(Group group) {
        Map<Path, EocResource> own = Maps.toMap(group.files(), file -> contents.take(sourceOf(file).content));
        ImportedFile.Source loaded = file -> {
            if (failureToRead(file).isPresent()) {
                throw failureToRead(file).get();
            }
            return own.containsKey(file) ? own.get(file) : checkOf(file).resourceOf(file);
        };
        own.forEach((file, resource) -> workspace
                .service(FileScopes.class)
                .of(resource)
                .setImports(Streams.zip(
                                resource.program().getImports().stream(),
                                sourceOf(file).targets.stream(),
                                (node, target) -> ImportedFile.of(node, target, loaded))
                        .toList()));
        return new Check(own, group.imported().stream().map(this::checkOf).toList());
    }
}
