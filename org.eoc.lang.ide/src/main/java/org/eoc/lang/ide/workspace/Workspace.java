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
import java.util.concurrent.locks.Lock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.SourceEncoding;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.Identifiers;

/** The files that an editor works on. It keeps each file's latest {@link Analysis} for as long as that holds. */
public final class Workspace {
    private static final int MOST_KEPT = 12;
    private static final Duration BETWEEN_CANCEL_CHECKS = Duration.ofMillis(10);

    private final Injector injector = EocIdeSetup.ideInjector();
    private final Striped<Lock> analyzing = Striped.lock(MOST_KEPT);
    private final SourceFiles.Unsaved unsaved;
    private final Supplier<Collection<Path>> files;
    private final PreludeFile preludeFile;
    private final Cache<Path, Kept> kept =
            CacheBuilder.newBuilder().maximumSize(MOST_KEPT).softValues().build();

    private record Kept(Snapshot snapshot, Analysis analysis) {}

    /** {@code files} lists those that references and renames reach. */
    public Workspace(SourceFiles.Unsaved unsaved, Supplier<Collection<Path>> files, PreludeFile preludeFile) {
        this.unsaved = unsaved;
        this.files = files;
        this.preludeFile = preludeFile;
    }

    /** Asks a question about the file as it is now. Throws {@link CancellationException} if cancelled first. */
    public <T> T read(Path file, CancelIndicator cancel, Function<Analysis, T> question) {
        return current(file)
                .orElseGet(() -> Cancellation.when(cancel::isCanceled, () -> analyzeOnce(file)))
                .read(question);
    }

    /** The analysis, if it is already there and up to date. This never waits. */
    public Optional<Analysis> current(Path file) {
        return Optional.ofNullable(kept.getIfPresent(SourceFiles.canonical(file)))
                .filter(known -> known.snapshot().isCurrent())
                .map(Kept::analysis);
    }

    /** The editor and its views ask at the same moment. One of them does the work, and the others take its result. */
    private Analysis analyzeOnce(Path file) {
        Lock lock = analyzing.get(SourceFiles.canonical(file));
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
        Snapshot snapshot = snapshot(Map.of());
        Analysis analysis = snapshot.analyze(file);
        kept.put(SourceFiles.canonical(file), new Kept(snapshot, analysis));
        return analysis;
    }

    /** The files as they are now, but for the given texts. */
    public Snapshot snapshot(Map<Path, String> instead) {
        return new Snapshot(this, file -> Optional.ofNullable(instead.get(file)).or(() -> unsaved.textOf(file)));
    }

    /** The file's text, as an editor has it or else as it is on disk. Empty if it cannot be read. */
    public Optional<String> textOf(Path file) {
        return unsaved.textOf(SourceFiles.canonical(file)).or(() -> {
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
                .map(SourceFiles::canonical)
                .distinct()
                .sorted()
                .toList();
    }

    /** The files whose text has one of the words: the others need not be parsed. */
    public List<Path> filesMentioning(Collection<String> words) {
        return files().stream()
                .filter(file -> textOf(file)
                        .map(Identifiers::canonical)
                        .filter(text -> words.stream().anyMatch(text::contains))
                        .isPresent())
                .toList();
    }

    /** The file to open for a source, the prelude too. */
    public Path pathOf(SourceFile source) {
        return source.name().equals(SourceFile.PRELUDE) ? preludeFile.path() : Path.of(source.name());
    }

    public boolean isPrelude(Path file) {
        return preludeFile.is(file);
    }

    public <T> T service(Class<T> kind) {
        return injector.getInstance(kind);
    }
}
