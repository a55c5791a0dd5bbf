package org.eoc.lang.ide.workspace;

import com.google.common.collect.MapMaker;
import com.google.common.hash.HashCode;
import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.validation.CheckedFile;
import org.eoc.lang.validation.Validation;

/** The files that an editor works on. Its views may see other texts, and share the checks of those that agree. */
public final class Workspace {
    private final Injector injector = EocIdeSetup.ideInjector();
    private final Unsaved unsaved;
    private final Supplier<Collection<Path>> files;
    private final Shared shared;
    private final Map<EocResource, Analysis> analyses =
            new MapMaker().weakKeys().weakValues().makeMap();

    /** What all views have in common. */
    private record Shared(PreludeFile prelude, Contents contents, Checks checks) {}

    /** {@code files} lists those that references and renames reach. */
    public Workspace(Unsaved unsaved, Supplier<Collection<Path>> files, PreludeFile preludeFile) {
        this(unsaved, files, new Shared(preludeFile, new Contents(EocIdeSetup.ideInjector()), new Checks()));
    }

    private Workspace(Unsaved unsaved, Supplier<Collection<Path>> files, Shared shared) {
        this.unsaved = unsaved;
        this.files = files;
        this.shared = shared;
    }

    /** A view with other texts and files. */
    public Workspace with(Unsaved texts, Supplier<Collection<Path>> reached) {
        return new Workspace(texts, reached, shared);
    }

    /** A view in which these texts come first. Two editors can hold different texts for one file. */
    public Workspace preferring(Unsaved texts) {
        return with(file -> texts.textOf(file).or(() -> unsaved.textOf(file)), files);
    }

    /** Has the files read again, whatever their stamps say. */
    public void changedOnDisk() {
        shared.contents().forgetSaved();
    }

    /** Frees the checks that rest on a text of the file which has been discarded. */
    public void closed(Path file) {
        shared.checks().forgetEdits(file, textOf(file));
    }

    /** Frees the checks that these files do not need. */
    public void keepOnly(Set<Path> open) {
        shared.checks().keepOnly(open);
    }

    /** Asks a question about the file as it is now. Throws {@link CancellationException} if cancelled first. */
    public <T> T read(Path file, CancelIndicator cancel, Function<Analysis, T> question) {
        return Cancellation.when(
                cancel::isCanceled, () -> question.apply(snapshot().analyze(file)));
    }

    /** The analysis, if it is already there and up to date. This never waits for a check. */
    public Optional<Analysis> current(Path file) {
        return isPrelude(file)
                ? Optional.of(snapshot().analyze(file))
                : snapshot().current(FilePaths.canonical(file));
    }

    /** The files as they are now. */
    public Snapshot snapshot() {
        return new Snapshot(this, shared.contents(), shared.checks(), Set.of());
    }

    /** The files as they would be with the given texts. Checks that rest on those are not kept. */
    public Snapshot snapshot(Map<Path, String> trial) {
        return new Snapshot(
                preferring(file -> Optional.ofNullable(trial.get(file))),
                shared.contents(),
                shared.checks(),
                trial.keySet());
    }

    /** For a file that has been checked. */
    Analysis analysisOf(EocResource file, HashCode fingerprint) {
        return analyses.computeIfAbsent(
                file, first -> new Analysis(this, service(Loader.class).check(file), fingerprint));
    }

    Optional<String> unsavedTextOf(Path file) {
        return unsaved.textOf(file);
    }

    /** The file's text, as an editor has it or else as it is on disk. Empty if it cannot be read. */
    public Optional<String> textOf(Path file) {
        Path path = FilePaths.canonical(file);
        return unsaved.textOf(path).or(() -> Optional.of(shared.contents().onDisk(path))
                .filter(saved -> saved.failure().isEmpty())
                .map(Content::text));
    }

    public List<Path> files() {
        return files.get().stream()
                .map(FilePaths::canonical)
                .distinct()
                .sorted()
                .toList();
    }

    /** The files whose text has one of the words: the others need not be parsed. */
    public List<Path> filesMentioning(Collection<String> words) {
        return files().stream()
                .filter(file -> {
                    Cancellation.check();
                    return textOf(file).filter(text -> mentions(text, words)).isPresent();
                })
                .toList();
    }

    public static boolean mentions(String text, Collection<String> words) {
        return words.stream().anyMatch(Identifiers.canonical(text)::contains);
    }

    /** The file to open for a source, the prelude too. */
    public Path pathOf(SourceFile source) {
        return FilePaths.of(source).orElseGet(() -> shared.prelude().pathOf(source));
    }

    public boolean isPrelude(Path file) {
        return shared.prelude().is(file);
    }

    /** The part of the prelude that the canonical path is the copy of. */
    Optional<EocResource> preludeAt(Path file) {
        return !isPrelude(file)
                ? Optional.empty()
                : service(Validation.class).ofPrelude().stream()
                        .map(CheckedFile::resource)
                        .filter(part -> shared.prelude().isCopyOf(file, part.source()))
                        .findFirst();
    }

    public <T> T service(Class<T> kind) {
        return injector.getInstance(kind);
    }
}
