package org.eoc.lang.ide.symbols;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.PreludeFile;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Identifiers;

/**
 * Renames a symbol across the workspace. It tries the result first, and refuses if any name would change its meaning.
 */
public final class Rename {
    private final Workspace workspace;
    private final Path file;
    private final int offset;

    /**
     * What a rename would do.
     *
     * @param declaring the files whose importers can use the name
     * @param warnings what the user must check afterwards
     */
    public record Result(List<FileEdits> changes, List<Path> declaring, List<String> warnings) {}

    public Rename(Workspace workspace, Path file, int offset) {
        this.workspace = workspace;
        this.file = file;
        this.offset = offset;
    }

    /** The name to be renamed. */
    public Span prepare(CancelIndicator cancel) {
        return workspace.read(file, cancel, analysis -> renameable(
                        Index.of(analysis.elaboration()).at(offset))
                .span());
    }

    private static Occurrence renameable(Optional<Occurrence> found) {
        Occurrence symbol = found.filter(occurrence -> occurrence.role() != Occurrence.Role.SUGAR)
                .orElseThrow(() -> new Refused("There is no declared name here to rename."));
        if (symbol.kind() == SymbolKind.THIS) {
            throw new Refused(
                    "`this` cannot be renamed. To name the receiver, write it before the method's name, as in `def"
                            + " self.m()`.");
        }
        if (Prelude.contains(symbol.declaration())) {
            throw new Refused("`" + symbol.name() + "` belongs to the prelude, which cannot be changed.");
        }
        return symbol;
    }

    public Result to(String written, CancelIndicator cancel) {
        String name = Identifiers.canonical(written.strip());
        return Cancellation.when(cancel::isCanceled, () -> {
            Snapshot snapshot = workspace.snapshot();
            renameable(Index.of(snapshot.analyze(file).elaboration()).at(offset));
            Usages before = Usages.find(
                            snapshot, file, offset, symbol -> Usages.candidates(workspace, snapshot, symbol, name))
                    .orElseThrow();
            boolean isGlobal = before.symbol().kind().isGlobal();
            if (name.equals(before.symbol().name())) {
                return new Result(List.of(), List.of(), List.of());
            }
            checkName(before, name);
            List<FileEdits> changes = changes(before, name);
            RenameHazards.checkFiles(changes);
            new RenameTrial(workspace, before, changes, name).verify();
            return new Result(
                    changes,
                    isGlobal
                            ? before.declarations().stream()
                                    .map(span -> workspace.pathOf(span.file()))
                                    .distinct()
                                    .toList()
                            : List.of(),
                    Stream.concat(
                                    RenameHazards.unresolvedNamesakes(before).stream(),
                                    isGlobal ? RenameHazards.hardLinks(changes).stream() : Stream.empty())
                            .toList());
        });
    }

    private List<FileEdits> changes(Usages usages, String name) {
        Map<Path, FileEdits> changes = new TreeMap<>();
        for (Occurrence occurrence : usages.occurrences()) {
            SourceFile source = occurrence.span().file();
            changes.computeIfAbsent(workspace.pathOf(source), path -> new FileEdits(path, source, new ArrayList<>()))
                    .edits()
                    .add(Edit.replace(occurrence.span(), name));
        }
        return List.copyOf(changes.values());
    }

    private static void checkName(Usages usages, String name) {
        Occurrence symbol = usages.symbol();
        boolean isMethod = symbol.kind().isMethod();
        List<Lexeme> lexemes = Lexeme.scan(name);
        boolean isWord = Identifiers.isWord(name)
                && lexemes.size() == 1
                && lexemes.get(0).category() != Lexeme.Category.SYMBOL;
        boolean takesKeywords =
                isMethod && usages.occurrences().stream().noneMatch(found -> found.kind() == SymbolKind.FIELD);
        if (!isWord
                || Variable.WILDCARD.equals(name)
                || !takesKeywords && (Identifiers.KEYWORDS.contains(name) || Variable.THIS.equals(name))) {
            throw new Refused("`" + name + "` " + (isWord ? "is reserved." : "is not a name."));
        }
        if (usages.declarations().stream().anyMatch(Prelude::contains)) {
            throw new Refused("`" + symbol.name() + "` overrides a method of the prelude, which cannot be changed.");
        }
        if (MonadDefinition.MEMBERS.contains(symbol.name())
                && usages.occurrences().stream()
                        .anyMatch(found ->
                                found.node() instanceof Method && found.node().eContainer() instanceof MonadDecl)) {
            throw new Refused("Every monad has `" + symbol.name() + "`, so it must keep its name.");
        }
        usages.occurrences().stream()
                .filter(occurrence -> occurrence.role() == Occurrence.Role.SUGAR)
                .findFirst()
                .ifPresent(sugar -> {
                    throw new Refused(
                            "`" + symbol.name() + "` is what `" + sugar.span().text() + "` calls at "
                                    + place(sugar.span()) + ", so it must keep its name.");
                });
        boolean takesNothing = usages.occurrences().stream()
                .anyMatch(found -> found.kind() == SymbolKind.FIELD
                        || found.node() instanceof Method method
                                && method.getParams().isEmpty()
                                && !(method.eContainer() instanceof ExtendDecl));
        if (isMethod && takesNothing && (name.equals("show") || symbol.name().equals("show"))) {
            throw new Refused("A run prints an object by its `show()`, so this would change what programs print.");
        }
    }

    public static String place(Span span) {
        return FilePaths.of(span.file())
                        .map(path -> path.getFileName().toString())
                        .orElseGet(() -> PreludeFile.nameOf(span.file()))
                + ":" + span.line();
    }
}
