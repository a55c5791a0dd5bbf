package org.eoc.lang.ide.workspace;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.Striped;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.SourceEncoding;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.Identifiers;

/**
 * The files that an editor works on. It keeps each file's latest {@link Analysis} for as long as that holds, and shares
 * those with its views, which may see other texts.
 */
public final class Workspace {
    private static final Duration KEPT_UNUSED = Duration.ofMinutes(10);
    private static final int LOCKS = 1024;
    private static final Duration BETWEEN_CANCEL_CHECKS = Duration.ofMillis(10);

    private final Injector injector = EocIdeSetup.ideInjector();
    private final SourceFiles.Unsaved unsaved;
    private final Supplier<Collection<Path>> files;
    private final Shared shared;

    /** What all views have in common. {@code changes} has an entry for each file that was read from disk. */
    private record Shared(
            PreludeFile prelude, Cache<Path, Analysis> kept, Striped<Lock> analyzing, Map<Path, Integer> changes) {}

    /** {@code files} lists those that references and renames reach. */
    public Workspace(SourceFiles.Unsaved unsaved, Supplier<Collection<Path>> files, PreludeFile preludeFile) {
        this(
                unsaved,
                files,
                new Shared(
                        preludeFile,
                        CacheBuilder.newBuilder()
                                .expireAfterAccess(KEPT_UNUSED)
                                .softValues()
                                .build(),
                        Striped.lazyWeakLock(LOCKS),
                        new ConcurrentHashMap<>()));
    }

    private Workspace(SourceFiles.Unsaved unsaved, Supplier<Collection<Path>> files, Shared shared) {
        this.unsaved = unsaved;
        this.files = files;
        this.shared = shared;
    }

    /** A view with other texts and files. */
    public Workspace with(SourceFiles.Unsaved texts, Supplier<Collection<Path>> reached) {
        return new Workspace(texts, reached, shared);
    }

    /** A view in which these texts come first. Two editors can hold different texts for one file. */
    public Workspace preferring(SourceFiles.Unsaved texts) {
        return with(file -> texts.textOf(file).or(() -> unsaved.textOf(file)), files);
    }

    /** A change within one tick of the file system's clock would not show in a stamp. */
    public void changedOnDisk(Path file) {
        shared.changes().computeIfPresent(file, (known, count) -> count + 1);
    }

    /** Frees the file's analysis. */
    public void forget(Path file) {
        shared.kept().invalidate(file);
    }

    /** Asks a question about the file as it is now. Throws {@link CancellationException} if cancelled first. */
    public <T> T read(Path file, CancelIndicator cancel, Function<Analysis, T> question) {
        return Cancellation.when(
                cancel::isCanceled,
                () -> current(file).orElseGet(() -> analyzeOnce(file)).read(question));
    }

    /** The analysis, if it is already there and up to date. This never waits. */
    public Optional<Analysis> current(Path file) {
        return Optional.ofNullable(shared.kept().getIfPresent(FilePaths.canonical(file)))
                .filter(known -> known.inputs().holdIn(this))
                .map(known -> known.in(this));
    }

    /** The editor and its views ask at the same moment. One of them does the work, and the others take its result. */
    private Analysis analyzeOnce(Path file) {
        Lock lock = shared.analyzing().get(FilePaths.canonical(file));
        while (!Uninterruptibles.tryLockUninterruptibly(lock, BETWEEN_CANCEL_CHECKS)) {
            Cancellation.check();
        }
        try {
            return current(file).orElseGet(() -> analyze(file));
        } finally {
            lock.unlock();
        }
    }

    private Analysis analyze(Path file) {
        Analysis analysis = new Snapshot(this).analyze(file);
        shared.kept().put(FilePaths.canonical(file), analysis);
        return analysis;
    }

    /** The files as they are now, but for the given texts. */
    public Snapshot snapshot(Map<Path, String> instead) {
        return new Snapshot(preferring(file -> Optional.ofNullable(instead.get(file))));
    }

    Inputs.Version versionOf(Path file) {
        Optional<String> text = unsaved.textOf(file);
        return text.isPresent()
                ? new Inputs.Version(text, FileStamp.MISSING, 0)
                : new Inputs.Version(text, FileStamp.of(file), shared.changes().computeIfAbsent(file, first -> 0));
    }

    /** The file's text, as an editor has it or else as it is on disk. Empty if it cannot be read. */
    public Optional<String> textOf(Path file) {
        return unsaved.textOf(FilePaths.canonical(file)).or(() -> {
            if (!Files.isRegularFile(file)) {
                return Optional.empty();
            }
            try {
                byte[] bytes = Files.size(file) > Limits.FILE_BYTES ? new byte[0] : Files.readAllBytes(file);
                return Optional.of(SourceEncoding.of(bytes).decode(bytes));
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        });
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
        return FilePaths.of(source).orElseGet(shared.prelude()::path);
    }

    public boolean isPrelude(Path file) {
        return shared.prelude().is(file);
    }

    public <T> T service(Class<T> kind) {
        return injector.getInstance(kind);
    }
}
