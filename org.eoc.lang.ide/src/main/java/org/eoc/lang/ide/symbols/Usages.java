package org.eoc.lang.ide.symbols;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eoc.lang.elaboration.Elaboration;
import org.eoc.lang.elaboration.Sugar;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;

/** A symbol, and all its occurrences in one snapshot of the workspace. */
public record Usages(Occurrence symbol, List<Elaboration> files, Set<Span> declarations) {
    /** The symbol at the offset, sought in the given files and whatever they import. */
    public static Optional<Usages> find(
            Snapshot snapshot, Path file, int offset, Function<Occurrence, Collection<Path>> where) {
        Analysis home = snapshot.analyze(file);
        return Index.of(home.elaboration()).at(offset).map(symbol -> {
            Map<EocResource, Elaboration> files = new LinkedHashMap<>();
            Stream.concat(Stream.of(home), where.apply(symbol).stream().map(snapshot::analyze))
                    .flatMap(analysis -> analysis.program().files().stream())
                    .forEach(elaboration -> files.putIfAbsent(elaboration.resource(), elaboration));
            home.fileOf(symbol.declaration())
                    .ifPresent(declaring -> files.putIfAbsent(declaring.resource(), declaring));
            return in(symbol, List.copyOf(files.values()));
        });
    }

    public static Usages in(Occurrence symbol, List<Elaboration> files) {
        Span declaration = symbol.declaration();
        return new Usages(
                symbol,
                files,
                symbol.kind().isMethod()
                        ? new MethodFamily(files, symbol.name()).of(declaration)
                        : Set.of(declaration));
    }

    /** Whether other files can refer to the symbol. */
    public static boolean isGlobal(Occurrence symbol) {
        return symbol.kind().isMethod()
                || Set.of(SymbolKind.TYPE, SymbolKind.ALIAS, SymbolKind.VAL).contains(symbol.kind());
    }

    /** The workspace's files that may use the symbol. Any file may call a method through sugar. */
    public static Collection<Path> candidates(Workspace workspace, Occurrence symbol, String... otherNames) {
        if (!isGlobal(symbol)) {
            return List.of();
        }
        List<String> names = Lists.asList(symbol.name(), otherNames);
        boolean sugared = symbol.kind().isMethod() && names.stream().anyMatch(Sugar::calls);
        return sugared ? workspace.files() : workspace.filesMentioning(names);
    }

    public List<Occurrence> occurrences() {
        return files.stream()
                .flatMap(file -> Index.of(file).occurrences().stream())
                .filter(occurrence -> declarations.contains(occurrence.declaration()))
                .toList();
    }
}
