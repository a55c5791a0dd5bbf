package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.tests.support.Desk;
import org.eoc.lang.validation.CheckedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After any edits, renames, deletions and cycles of imports, the workspace's diagnostics are those of a fresh check by
 * the command line's loader. {@code -Deoc.seeds=N} tries more histories.
 */
class RandomEditsTest {
    private static final int SEEDS = Integer.getInteger("eoc.seeds", 12);
    private static final int STEPS = 30;
    private static final List<String> FILES = List.of("a", "b", "c", "d", "e");
    /** {@code #} is the file's own letter. Each {@code @} is that of an import, or now and then any. */
    private static final List<List<String>> DECLARATIONS = List.of(
            List.of(
                    "type T# { def m(): Int = 1 }",
                    "type T# <: T@",
                    "type T# { def m(): String = \"\" }",
                    "type T# { def m(): Int ! E@ = E@.throw() }",
                    "type T# { def m(): Int = T@.m() }",
                    "type T# <: T@ { def m() = v@ }",
                    "type T# { def m(: Int"),
            List.of("type E# <: Exception", "type E# <: E@"),
            List.of("val v# = 1", "val v# = v@", "val v#: Int = v@ + 1", "val v#: A@ = T@", "val v# = \"\""),
            List.of("alias A# = T@", "alias A# = A@", "alias A# = List[A@]", "alias A# = Int"),
            List.of(
                    "",
                    "type Twice",
                    "main = Twice",
                    "main: Int ! pure = T@.m() + v@",
                    "main = try T@.m() with { stop E@.throw() => 0 }"));

    @TempDir
    private Path folder;

    private Random random;
    private Desk desk;
    private final Set<String> seen = new HashSet<>();
    private int copies;

    @Test
    void diagnosticsAreThoseOfAFreshCheck() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            random = new Random(seed);
            desk = new Desk(folder.resolve("seed" + seed));
            for (String name : FILES) {
                desk.write(name, textFor(name));
            }
            for (int step = 0; step < STEPS; step++) {
                change(pick(FILES));
                String where = "seed " + seed + ", step " + step;
                compare(desk.workspace(), where);
                if (random.nextInt(3) == 0) {
                    compare(desk.saved(), where + ", saved");
                }
            }
        }
        Set<String> wanted = Set.of(
                "none",
                "cycle",
                "renamed",
                "cancelled",
                "missing-import",
                "ambiguous-name",
                "cyclic-definition",
                "cyclic-inheritance",
                "type-mismatch",
                "effect-not-declared",
                "syntax");
        assertEquals(Set.of(), Sets.difference(wanted, seen), "the histories never came to these");
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Most imports lead to earlier files, so that not every program is one cycle. */
    private String textFor(String name) {
        List<String> imports = FILES.stream()
                .filter(other -> random.nextInt(other.compareTo(name) < 0 ? 2 : 9) == 0)
                .toList();
        String text = Stream.concat(
                        imports.stream().map("import \"%s.eoc\""::formatted),
                        DECLARATIONS.stream()
                                .map(forms -> imports.isEmpty() && random.nextBoolean() ? forms.get(0) : pick(forms)))
                .collect(Collectors.joining("\n"));
        return Pattern.compile("@")
                .matcher(text.replace("#", name))
                .replaceAll(at -> pick(imports.isEmpty() || random.nextInt(10) == 0 ? FILES : imports));
    }

    private void change(String name) throws IOException {
        Path file = desk.path(name);
        switch (random.nextInt(10)) {
            case 0, 1, 2 -> desk.type(name, textFor(name));
            case 3, 4 -> desk.write(name, textFor(name));
            case 5 -> desk.write(name, desk.unsaved(name).orElseGet(() -> textFor(name)));
            case 6 -> desk.close(name);
            case 7 -> Files.deleteIfExists(file);
            case 8 -> {
                if (Files.exists(file)) {
                    Files.move(file, desk.path(pick(FILES)), StandardCopyOption.REPLACE_EXISTING);
                }
            }
            default -> renameType(file);
        }
        AtomicInteger patience = new AtomicInteger(random.nextInt(300));
        try {
            desk.workspace().read(desk.path(pick(FILES)), () -> patience.decrementAndGet() < 0, Analysis::diagnostics);
        } catch (CancellationException midway) {
            seen.add("cancelled");
        }
    }

    private void renameType(Path file) {
        int offset = desk.workspace().textOf(file).orElse("").indexOf("type T") + "type ".length();
        try {
            for (FileEdits change : new Rename(desk.workspace(), file, offset)
                    .to("T" + random.nextInt(100), CancelIndicator.NullImpl)
                    .changes()) {
                desk.type(
                        MoreFiles.getNameWithoutExtension(change.file()),
                        Edit.apply(change.source().text(), change.edits()));
                seen.add("renamed");
            }
        } catch (Refused refused) {
            seen.add("refused");
        }
    }

    /** Some files are asked for, each on a thread of its own. The others are left with what is out of date. */
    private void compare(Workspace view, String where) throws IOException {
        Path copy = FilePaths.canonical(Files.createDirectory(folder.resolve("copy" + copies++)));
        Map<Path, CompletableFuture<CheckedProgram>> asked = new LinkedHashMap<>();
        for (String name : FILES) {
            Path file = desk.path(name);
            Path twin = copy.resolve(file.getFileName());
            if (view == desk.workspace() && desk.unsaved(name).isPresent()) {
                Files.writeString(twin, desk.unsaved(name).get());
            } else if (Files.exists(file)) {
                Files.copy(file, twin);
            }
            if (Files.exists(twin) && random.nextInt(3) > 0) {
                asked.put(
                        twin,
                        CompletableFuture.supplyAsync(
                                () -> view.read(file, CancelIndicator.NullImpl, Analysis::program),
                                work -> new Thread(work).start()));
            }
        }
        Map<String, String> byFile = new HashMap<>();
        for (Path twin : asked.keySet()) {
            CheckedProgram shared = asked.get(twin).join();
            CheckedProgram fresh = Loader.standalone().load(twin);
            for (CheckedFile file : fresh.files()) {
                String found = file.diagnostics().toString();
                assertEquals(
                        byFile.computeIfAbsent(file.resource().source().name(), first -> found),
                        found,
                        where + ", by way of another file");
            }
            assertEquals(describe(fresh, copy), describe(shared, desk.path("a").getParent()), where);
            note(shared);
        }
    }

    private static List<String> describe(CheckedProgram program, Path home) {
        return program.diagnostics().stream()
                .map(found ->
                        (found + " " + found.span().length() + " " + found.related()).replace(home.toString(), ""))
                .toList();
    }

    private void note(CheckedProgram program) {
        program.diagnostics().forEach(found -> seen.add(found.code().id()));
        FileScopes scopes = desk.workspace().service(FileScopes.class);
        EocResource root = program.root().resource();
        if (program.files().stream().skip(1).anyMatch(file -> scopes.neededBy(file.resource())
                .contains(root))) {
            seen.add("cycle");
        }
        if (program.files().size() > 1 && !program.hasErrors()) {
            seen.add("none");
        }
    }
}
