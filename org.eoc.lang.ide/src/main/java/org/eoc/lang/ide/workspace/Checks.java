package org.eoc.lang.ide.workspace;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import com.google.common.hash.HashCode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eoc.lang.syntax.EocResource;

/**
 * The finished checks, by fingerprint. One thread makes a check, and others see it only when it is whole; from then on
 * it is only read. A check is found for as long as anything uses it, so all importers of a file agree on its types.
 */
final class Checks {
    /** About 80,000 lines, whose checks take 500 MB. Those that were used longest ago go first. */
    private static final int MOST_CHARACTERS = 4_000_000;
    /** What even an empty file costs, in characters. */
    private static final int OVERHEAD = 500;

    private final KeyedLock checking = new KeyedLock();
    private final Cache<HashCode, Check> inUse =
            CacheBuilder.newBuilder().weakValues().build();
    private final Map<Slot, Check> kept = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MOST_CHARACTERS)
            .weigher((Slot slot, Check check) -> Math.min(
                    MOST_CHARACTERS / 2,
                    OVERHEAD + check.files.get(slot.file()).source().text().length()))
            .softValues()
            .<Slot, Check>build()
            .asMap();

    /** Where the texts of a check come from. The last that applies to any of them counts. */
    enum Origin {
        SAVED,
        EDITED,
        TRIAL
    }

    /** A file's latest check is kept for each origin but trials, since the builder and an editor take turns. */
    private record Slot(Path file, Origin origin) {}

    /** One file, or those of a cycle of imports, linked to the checks of what they import. Compared by identity. */
    static final class Check {
        private final Map<Path, EocResource> files;
        private final List<Check> imported;

        Check(Map<Path, EocResource> files, List<Check> imported) {
            this.files = files;
            this.imported = imported;
        }

        EocResource resourceOf(Path file) {
            return files.get(file);
        }
    }

    Optional<Check> find(HashCode fingerprint) {
        return Optional.ofNullable(inUse.getIfPresent(fingerprint));
    }

    /** The check with that fingerprint, which is made unless another thread has made it or is about to. */
    Check get(HashCode fingerprint, Origin origin, Supplier<Check> make) {
        Check check = find(fingerprint)
                .orElseGet(() -> checking.with(fingerprint, () -> {
                    Check made = find(fingerprint).orElseGet(make);
                    inUse.put(fingerprint, made);
                    return made;
                }));
        if (origin != Origin.TRIAL) {
            keep(check, origin);
        }
        return check;
    }

    private synchronized void keep(Check check, Origin origin) {
        for (Path file : check.files.keySet()) {
            Check old = kept.put(new Slot(file, origin), check);
            if (old != null && old != check) {
                release(old, origin);
            }
        }
    }

    /** Lets go of the check of an editor's text, unless the file still has that text. */
    synchronized void forgetEdits(Path file, Optional<String> text) {
        Check edited = kept.get(new Slot(file, Origin.EDITED));
        if (edited != null
                && !text.equals(Optional.of(edited.resourceOf(file).source().text()))) {
            release(edited, Origin.EDITED);
        }
    }

    /** Lets go of all but the checks of these files and of what they import. */
    synchronized void keepOnly(Set<Path> files) {
        Collection<Check> roots = List.copyOf(
                Maps.filterKeys(kept, slot -> files.contains(slot.file())).values());
        kept.values()
                .retainAll(Sets.newHashSet(
                        Traverser.<Check>forGraph(check -> check.imported).breadthFirst(roots)));
    }

    /** The rest of its cycle and its importers go with it: they are out of date, and would keep it alive. */
    private void release(Check old, Origin origin) {
        old.files.keySet().forEach(file -> kept.remove(new Slot(file, origin), old));
        if (!kept.containsValue(old)) {
            Multimap<Check, Check> importers = HashMultimap.create();
            kept.values().forEach(check -> check.imported.forEach(imported -> importers.put(imported, check)));
            kept.values()
                    .removeAll(
                            Sets.newHashSet(Traverser.forGraph(importers::get).breadthFirst(old)));
        }
    }
}
