package org.eoc.lang.ide.workspace;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.hash.HashCode;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eoc.lang.scoping.ImportedFile;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.syntax.EocResource;

/** Reads and parses files, and remembers enough to do neither again while a file stays the same. */
final class Contents {
    private static final int MOST_CHARACTERS = 16_000_000;
    private static final int MOST_FILES = 20_000;
    /** The longest tick of a file system's clock. A second change within one tick does not show in a stamp. */
    private static final Duration TICK = Duration.ofSeconds(2);

    private final Injector injector;
    private final KeyedLock parsing = new KeyedLock();
    private final Cache<Path, Saved> saved = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MOST_CHARACTERS)
            .weigher(
                    (Path file, Saved known) -> Math.max(known.content().text().length(), MOST_CHARACTERS / MOST_FILES))
            .softValues()
            .build();
    private final Cache<HashCode, List<String>> imports =
            CacheBuilder.newBuilder().maximumSize(MOST_FILES).build();
    private final Cache<HashCode, EocResource> trees =
            CacheBuilder.newBuilder().weakValues().build();
    /** Those of the trees that no check has taken. */
    private final Cache<HashCode, EocResource> unlinked =
            CacheBuilder.newBuilder().weakValues().build();

    private record Saved(FileStamp stamp, Content content) {}

    Contents(Injector injector) {
        this.injector = injector;
    }

    Content onDisk(Path file) {
        Instant settled = Instant.now().minus(TICK);
        FileStamp stamp = FileStamp.of(file);
        Saved known = saved.getIfPresent(file);
        if (known != null && known.stamp().equals(stamp)) {
            return known.content();
        }
        Content content = Content.read(file);
        if (content.failure().isEmpty() && stamp.isBefore(settled)) {
            saved.put(file, new Saved(stamp, content));
        }
        return content;
    }

    void forgetSaved() {
        saved.invalidateAll();
    }

    /** The paths in the text's imports, if it has been parsed. */
    Optional<List<String>> knownImports(Content content) {
        return Optional.ofNullable(imports.getIfPresent(content.digest()));
    }

    static List<String> importsIn(EocResource tree) {
        return tree.program().getImports().stream().map(ImportedFile::pathIn).toList();
    }

    /** A tree of the text, to read its syntax and no more: another thread may be checking it. */
    EocResource tree(Content content) {
        return parsing.with(content.digest(), () -> {
            EocResource tree = trees.getIfPresent(content.digest());
            if (tree == null) {
                tree = parse(content);
                unlinked.put(content.digest(), tree);
            }
            imports.put(content.digest(), importsIn(tree));
            return tree;
        });
    }

    /** A tree of the text that is the caller's to link and check. */
    EocResource take(Content content) {
        return Objects.requireNonNullElseGet(unlinked.asMap().remove(content.digest()), () -> parse(content));
    }

    /** Each file gets a resource set of its own, since a set keeps all its members alive. */
    private EocResource parse(Content content) {
        try {
            EocResource tree = injector.getInstance(SourceFiles.class)
                    .read(
                            injector.getInstance(XtextResourceSet.class),
                            EocResource.uriOf(content.file()),
                            content.input().get());
            trees.put(content.digest(), tree);
            return tree;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
