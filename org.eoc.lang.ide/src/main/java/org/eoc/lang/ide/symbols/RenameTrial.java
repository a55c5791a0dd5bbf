package org.eoc.lang.ide.symbols;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.elaboration.sugar.Sugar;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.validation.CheckedFile;

/** Checks the files as a rename would leave them, and compares what each name means before and after. */
final class RenameTrial {
    private final Usages before;
    private final String name;
    private final Map<String, List<Edit>> edits = new HashMap<>();
    private final Map<SourceFile, CheckedFile> after = new HashMap<>();

    /** A place, in a form that compares across snapshots. */
    private record Place(String file, int offset) {}

    RenameTrial(Workspace workspace, Usages before, List<FileEdits> changes, String name) {
        this.before = before;
        this.name = name;
        changes.forEach(change -> edits.put(change.source().name(), change.edits()));
        Map<Path, String> texts = new HashMap<>();
        for (CheckedFile file : before.files()) {
            SourceFile source = file.resource().source();
            texts.put(
                    workspace.pathOf(source), Edit.apply(source.text(), edits.getOrDefault(source.name(), List.of())));
        }
        Snapshot trial = workspace.snapshot(texts);
        for (CheckedFile file : before.files()) {
            SourceFile source = file.resource().source();
            after.put(source, trial.analyze(workspace.pathOf(source)).elaboration());
        }
    }

    void verify() {
        // A file that neither changes nor imports one that does has the very same check.
        List<CheckedFile> affected =
                before.files().stream().filter(file -> file != renamed(file)).toList();
        affected.forEach(file -> checkClashes(file, renamed(file)));
        affected.forEach(file -> checkMeanings(file, renamed(file)));
        if (before.symbol().kind().isMethod()) {
            checkFamily();
        }
        affected.forEach(file -> checkErrors(file, renamed(file)));
    }

    private CheckedFile renamed(CheckedFile old) {
        return after.get(old.resource().source());
    }

    private void checkClashes(CheckedFile old, CheckedFile renamed) {
        newErrors(old, renamed)
                .filter(error -> error.code() == Code.DUPLICATE_NAME || error.code() == Code.AMBIGUOUS_NAME)
                .findFirst()
                .ifPresent(clash -> {
                    throw new Refused(
                            "That would clash at " + Rename.place(clash.span()) + ": " + clash.message() + ".");
                });
    }

    private void checkMeanings(CheckedFile old, CheckedFile renamed) {
        SetMultimap<Place, Place> meant = HashMultimap.create();
        Index.of(old)
                .occurrences()
                .forEach(occurrence -> meant.put(moved(occurrence.span()), moved(occurrence.declaration())));
        for (Occurrence occurrence : Index.of(renamed).occurrences()) {
            Set<Place> earlier = meant.get(place(occurrence.span()));
            if (earlier.isEmpty()
                    && occurrence.node() instanceof BinaryExpr binary
                    && Sugar.COMPARISONS.contains(binary.getOp())) {
                throw new Refused("`" + binary.getOp() + "` at " + Rename.place(occurrence.span())
                        + " compares by structure, and would call `" + name + "` instead.");
            }
            if (!earlier.isEmpty() && !earlier.contains(place(occurrence.declaration()))) {
                throw new Refused("That would capture a name: `"
                        + occurrence.span().text() + "` at " + Rename.place(occurrence.span())
                        + " would refer to the declaration at " + Rename.place(occurrence.declaration()) + ".");
            }
        }
    }

    /** A new override changes what runs, though every call still names the same declaration. */
    private void checkFamily() {
        Set<Place> family = before.declarations().stream().map(this::moved).collect(Collectors.toSet());
        Span own = before.files().stream()
                .map(this::renamed)
                .flatMap(file -> Index.of(file).occurrences().stream())
                .map(Occurrence::declaration)
                .filter(declaration -> family.contains(place(declaration)))
                .findFirst()
                .orElseThrow(() -> new Refused("`" + name + "` cannot stand there."));
        new MethodFamily(Lists.transform(before.programs(), program -> Lists.transform(program, this::renamed)), name)
                .of(own).stream()
                        .filter(member -> !family.contains(place(member)))
                        .findFirst()
                        .ifPresent(stranger -> {
                            throw new Refused("That would clash with the method `" + name + "` at "
                                    + Rename.place(stranger) + ": one would stand in for the other.");
                        });
    }

    private void checkErrors(CheckedFile old, CheckedFile renamed) {
        newErrors(old, renamed).findFirst().ifPresent(error -> {
            throw new Refused(
                    "That would cause an error at " + Rename.place(error.span()) + ": " + error.message() + ".");
        });
    }

    private Stream<Diagnostic> newErrors(CheckedFile old, CheckedFile renamed) {
        Set<Place> known = old.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(error -> moved(error.span()))
                .collect(Collectors.toSet());
        return renamed.diagnostics().stream().filter(error -> error.isError() && !known.contains(place(error.span())));
    }

    private static Place place(Span span) {
        return new Place(span.file().name(), span.start());
    }

    private Place moved(Span span) {
        int shift = edits.getOrDefault(span.file().name(), List.of()).stream()
                .filter(edit -> edit.end() <= span.start())
                .mapToInt(edit -> edit.text().length() - (edit.end() - edit.start()))
                .sum();
        return new Place(span.file().name(), span.start() + shift);
    }
}
