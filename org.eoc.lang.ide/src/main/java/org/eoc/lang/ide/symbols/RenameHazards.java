package org.eoc.lang.ide.symbols;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.FileStamp;
import org.eoc.lang.source.SourceEncoding;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.validation.CheckedFile;

/** What can go wrong with a rename that its trial does not show. */
public final class RenameHazards {
    private static final int MOST_PLACES = 5;

    private RenameHazards() {}

    /** Refuses to change a file that an editor could not write back whole. */
    public static void checkFiles(List<FileEdits> changes) {
        ListMultimap<String, Path> byText = ArrayListMultimap.create();
        for (FileEdits change : changes) {
            Path file = change.file();
            for (Path twin : byText.get(change.source().text())) {
                if (isSameFile(twin, file)) {
                    throw new Refused(
                            twin + " and " + file + " are hard links to one file, which would be changed twice.");
                }
            }
            byText.put(change.source().text(), file);
            if (change.source().text().contains("\uFFFD") && isMisencoded(file)) {
                throw new Refused(
                        file + " is in a legacy encoding, and changing it would lose text. Save it as UTF-8 first.");
            }
        }
    }

    private static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException notOnDisk) {
            return false;
        }
    }

    private static boolean isMisencoded(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return SourceEncoding.of(bytes).firstInvalid(bytes).isPresent();
        } catch (IOException notOnDisk) {
            return false;
        }
    }

    /** A warning of the files that have another name, by which they may be imported or import something else. */
    static Optional<String> hardLinks(List<FileEdits> changes) {
        List<String> linked = changes.stream()
                .map(FileEdits::file)
                .filter(file -> FileStamp.of(file).links() > 1)
                .map(file -> file.getFileName().toString())
                .toList();
        return listed(linked)
                .map(files -> "A hard link gives another name to " + files
                        + ". Programs that use that name are not changed, and may break.");
    }

    /** A warning of the places where an error hides what the old name means, so that it may be a use. */
    static Optional<String> unresolvedNamesakes(Usages usages) {
        Set<SourceFile> declaring =
                usages.declarations().stream().map(Span::file).collect(Collectors.toSet());
        Predicate<Span> inScope =
                usages.symbol().kind().isGlobal() ? span -> true : declarationAround(usages)::encloses;
        List<String> places = usages.programs().stream()
                .filter(program -> program.stream()
                        .anyMatch(file -> declaring.contains(file.resource().source())))
                .filter(program -> program.stream().anyMatch(CheckedFile::hasErrors))
                .flatMap(program -> unresolved(program.get(0), usages.symbol().name()))
                .filter(inScope)
                .map(Rename::place)
                .distinct()
                .toList();
        return listed(places)
                .map(shown -> "Errors hide what `" + usages.symbol().name() + "` means at " + shown
                        + ", so it keeps its name there.");
    }

    private static Optional<String> listed(List<String> places) {
        List<String> shown = new ArrayList<>(places.subList(0, Math.min(places.size(), MOST_PLACES)));
        if (places.size() > MOST_PLACES) {
            shown.add(places.size() - MOST_PLACES + " more");
        }
        return places.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", shown));
    }

    /** As far as the next declaration, since a syntax error cuts a declaration's own span short. */
    private static Span declarationAround(Usages usages) {
        Span own = usages.symbol().declaration();
        EocResource file = EocResource.of(usages.symbol().node());
        List<Integer> starts = file.program().getDeclarations().stream()
                .map(declaration -> file.ranges().of(declaration).start())
                .toList();
        return own.file()
                .span(
                        starts.stream().filter(start -> start <= own.start()).reduce(0, Math::max),
                        starts.stream()
                                .filter(start -> start > own.start())
                                .findFirst()
                                .orElse(own.file().text().length()));
    }

    private static Stream<Span> unresolved(CheckedFile file, String name) {
        SourceFile source = file.resource().source();
        Index index = Index.of(file);
        return Lexeme.scan(source.text()).stream()
                .filter(word -> word.category() == Lexeme.Category.NAME
                        && Identifiers.canonical(word.text()).equals(name))
                .map(word -> source.span(word.start(), word.end()))
                .filter(span -> index.at(span.start())
                        .filter(found -> found.span().equals(span))
                        .isEmpty());
    }
}
