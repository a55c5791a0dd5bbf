package org.eoc.lang.ide.symbols;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eoc.lang.elaboration.sugar.Sugar;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.validation.CheckedFile;

/**
 * A symbol, and all its occurrences in one snapshot of the workspace.
 *
 * @param programs the groups of files in which it was sought: each is a file with all that it imports
 */
public record Usages(Occurrence symbol, List<List<CheckedFile>> programs, Set<Span> declarations) {
    /** The symbol at the offset, sought in the given files and whatever they import. */
    public static Optional<Usages> find(
            Snapshot snapshot, Path file, int offset, Function<Occurrence, Collection<Path>> where) {
        Analysis home = snapshot.analyze(file);
        return Index.of(home.elaboration())
                .at(offset)
                .map(symbol -> in(
                        symbol,
                        Streams.concat(
                                        Stream.of(home.program().files()),
                                        where.apply(symbol).stream().map(other -> snapshot.analyze(other)
                                                .program()
                                                .files()),
                                        home.fileOf(symbol.declaration()).stream()
                                                .map(List::of))
                                .toList()));
    }

    public static Usages in(Occurrence symbol, List<List<CheckedFile>> programs) {
        Span declaration = symbol.declaration();
        return new Usages(
                symbol,
                programs,
                symbol.kind().isMethod()
                        ? new MethodFamily(programs, symbol.name()).of(declaration)
                        : Set.of(declaration));
    }

    static List<CheckedFile> filesOf(List<List<CheckedFile>> programs) {
        Map<EocResource, CheckedFile> files = new LinkedHashMap<>();
        programs.forEach(program -> program.forEach(file -> files.putIfAbsent(file.resource(), file)));
        return List.copyOf(files.values());
    }

    public List<CheckedFile> files() {
        return filesOf(programs);
    }

    /**
     * The files that may bear on the symbol, among the workspace's and those that they import. Any file may call a
     * method through sugar, and one that never names a method may still bring two of its declarations together.
     */
    public static Collection<Path> candidates(
            Workspace workspace, Snapshot snapshot, Occurrence symbol, String... otherNames) {
        if (!symbol.kind().isGlobal()) {
            return List.of();
        }
        List<String> names = Lists.asList(symbol.name(), otherNames);
        boolean isMethod = symbol.kind().isMethod();
        if (isMethod && names.stream().anyMatch(Sugar::calls)) {
            return workspace.files();
        }
        List<String> sought = isMethod ? List.of(symbol.name()) : names;
        Map<Path, Boolean> mentions = new HashMap<>();
        Set<Path> found = new LinkedHashSet<>();
        for (Path file : workspace.filesMentioning(Lists.asList("import", sought.toArray(String[]::new)))) {
            for (Path part : snapshot.withImports(file)) {
                if (mentions.computeIfAbsent(part, first -> Workspace.mentions(snapshot.textOf(part), sought))) {
                    found.add(part);
                    found.addAll(isMethod ? List.of(file) : List.of());
                }
            }
        }
        return found;
    }

    public List<Occurrence> occurrences() {
        return files().stream()
                .flatMap(file -> Index.of(file).occurrences().stream())
                .filter(occurrence -> declarations.contains(occurrence.declaration()))
                .toList();
    }
}
