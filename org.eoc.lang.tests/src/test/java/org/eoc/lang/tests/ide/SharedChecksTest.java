package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.tests.support.Desk;
import org.eoc.lang.validation.CheckedFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An unchanged file is parsed and checked once, and what is out of date is let go. A resource stands for one parse. */
class SharedChecksTest {
    private static final int CHAIN = 5;
    private static final String LAST = "f" + CHAIN;

    private Desk desk;

    @BeforeEach
    void writeAChain(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        for (int i = 1; i <= CHAIN; i++) {
            desk.write("f" + i, link(i));
        }
    }

    private static String link(int i) {
        return i == 1
                ? "type T1 { def m(): Int = 1 }\n"
                : "import \"f%d.eoc\"\ntype T%d <: T%1$d { def m(): Int = T%1$d.m() }\n".formatted(i - 1, i);
    }

    /** The file first, and the first of the chain last. */
    private static List<EocResource> resources(Analysis analysis) {
        return analysis.program().files().stream().map(CheckedFile::resource).toList();
    }

    /** A worker holds its last result for a moment after handing it over, so the count may take a while to fall. */
    private static <T> void assertSurvivors(int expected, List<WeakReference<T>> references) {
        long alive = Long.MAX_VALUE;
        for (int round = 0; round < 50 && alive > expected; round++) {
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(round * 4L));
            System.gc();
            alive = references.stream()
                    .filter(reference -> reference.get() != null)
                    .count();
        }
        assertEquals(expected, alive);
    }

    private static void collect() {
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
        System.gc();
    }

    /** Holds the files weakly, so that only the workspace can keep them. */
    private List<WeakReference<EocResource>> watch(String name) {
        return resources(desk.analyze(name)).stream().map(WeakReference::new).toList();
    }

    @Test
    void anEditChecksTheFileAndItsImportersAndNoOther() {
        List<EocResource> before = resources(desk.analyze(LAST));
        desk.type("f4", link(4) + "main = 1");
        List<EocResource> after = resources(desk.analyze(LAST));
        assertNotSame(before.get(0), after.get(0));
        assertNotSame(before.get(1), after.get(1));
        assertEquals(before.subList(2, CHAIN), after.subList(2, CHAIN));
        assertSame(after.get(1), desk.analyze("f4").resource());
    }

    @Test
    void theBuilderAndTheEditorShareWhatTheyAgreeOn() throws IOException {
        desk.type("f1", link(1));
        desk.type(LAST, link(CHAIN) + "main = nowhere");
        Analysis edited = desk.analyze(LAST);
        Analysis saved = desk.saved().snapshot().analyze(desk.path(LAST));
        assertEquals(
                List.of(1, 0),
                List.of(edited.diagnostics().size(), saved.diagnostics().size()));
        assertEquals(resources(edited).subList(1, CHAIN), resources(saved).subList(1, CHAIN));
        desk.write(LAST, edited.source().text());
        assertSame(
                edited.resource(),
                desk.saved().snapshot().analyze(desk.path(LAST)).resource());
    }

    @Test
    void probesTrialsAndSearchesUseTheChecksAndDisplaceNone() {
        desk.type(LAST, link(CHAIN) + "main = 1");
        List<WeakReference<EocResource>> kept = watch(LAST);
        Snapshot trial = desk.workspace().snapshot(Map.of(desk.path(LAST), link(CHAIN) + "main = 2"));
        List<EocResource> imported = resources(desk.analyze("f4"));
        FileScopes scopes = desk.workspace().service(FileScopes.class);
        assertEquals(imported, scopes.withImports(trial.draft(desk.path(LAST))).subList(1, CHAIN));
        assertEquals(imported, resources(trial.analyze(desk.path(LAST))).subList(1, CHAIN));
        int method = link(1).indexOf("m()");
        assertEquals(
                resources(desk.analyze(LAST)).stream().map(EocResource::source).collect(Collectors.toSet()),
                Navigation.references(desk.workspace(), desk.path("f1"), method, CancelIndicator.NullImpl).stream()
                        .map(found -> found.span().file())
                        .collect(Collectors.toSet()));
        new Rename(desk.workspace(), desk.path("f1"), method).to("n", CancelIndicator.NullImpl);
        assertSurvivors(CHAIN, kept);
    }

    @Test
    void aFileThatWasParsedForItsImportsIsNotParsedAgainForItsCheck() {
        EocResource parsed = desk.workspace().snapshot().parse(desk.path("f2"));
        assertSame(parsed, desk.analyze("f2").resource());
        assertSame(parsed, desk.workspace().snapshot().parse(desk.path("f2")));
    }

    @Test
    void aCycleHasOneCheckWhicheverFileIsAskedFor() {
        desk.type("f1", "import \"f3.eoc\"\n" + link(1));
        Set<EocResource> cycle = Set.copyOf(resources(desk.analyze("f2")));
        assertEquals(3, cycle.size());
        for (String name : List.of("f1", "f3")) {
            assertEquals(cycle, Set.copyOf(resources(desk.analyze(name))));
        }
    }

    @Test
    void threadsThatAskAtOnceGetOneCheck() {
        List<CompletableFuture<Analysis>> asked = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> desk.analyze(LAST), work -> new Thread(work).start()))
                .limit(8)
                .toList();
        assertEquals(
                1,
                asked.stream()
                        .map(answer -> resources(answer.join()))
                        .distinct()
                        .count());
    }

    /** A stamp is trusted only once the file is older than a tick of the coarsest clock. */
    @Test
    void aSettledFileIsReadAgainWhenItsStampChanges() throws Exception {
        Thread.sleep(2_100);
        String known = desk.workspace().textOf(desk.path("f1")).orElseThrow();
        assertSame(known, desk.workspace().textOf(desk.path("f1")).orElseThrow());
        desk.workspace().changedOnDisk();
        assertNotSame(known, desk.workspace().textOf(desk.path("f1")).orElseThrow());
        assertEquals(List.of(), desk.analyze("f2").diagnostics());
        desk.write("f1", link(1).replace("m()", "n()"));
        assertEquals(
                Code.UNKNOWN_METHOD, desk.analyze("f2").diagnostics().get(0).code());
    }

    @Test
    void aFileKeepsItsSavedAndItsLatestVersionUntilItIsClosed() {
        List<WeakReference<EocResource>> saved = watch(LAST);
        List<WeakReference<EocResource>> edited = new ArrayList<>();
        for (int edit = 0; edit < 20; edit++) {
            desk.type("f1", link(1) + "main = " + edit);
            // Each time, other importers are left with the old version.
            edited.addAll(watch("f" + (CHAIN - edit % CHAIN)));
        }
        assertSurvivors(1, edited);
        edited.addAll(watch(LAST).subList(0, CHAIN - 1));
        assertSurvivors(CHAIN, edited);
        desk.close("f1");
        assertSurvivors(0, edited);
        assertSurvivors(CHAIN, saved);
    }

    @Test
    void aFileThatHasLeftACycleKeepsNoVersionOfItAlive() throws IOException {
        List<WeakReference<EocResource>> hubs = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            desk.write("spoke" + i, "import \"hub.eoc\"");
            desk.type("hub", "import \"spoke" + i + ".eoc\"");
            hubs.add(watch("hub").get(0));
        }
        assertSurvivors(1, hubs);
        desk.close("hub");
        assertSurvivors(0, hubs);
    }

    @Test
    void closingAFileWhoseTextIsSavedCostsItsImportersNothing() throws IOException {
        desk.type("f1", link(1) + "main = 1");
        desk.type("f2", link(2));
        List<WeakReference<EocResource>> files = watch(LAST);
        desk.close("f2");
        desk.write("f1", link(1) + "main = 1");
        desk.close("f1");
        collect();
        assertSurvivors(CHAIN, files);
    }

    @Test
    void whatNoOpenFileNeedsCanBeLetGo() {
        List<WeakReference<EocResource>> files = watch(LAST);
        desk.workspace().keepOnly(Set.of(desk.path("f2")));
        assertSurvivors(0, files.subList(0, CHAIN - 2));
        assertSurvivors(2, files);
    }

    @Test
    void theBytesOfAFileThatIsTooLargeAreNotKept() throws IOException {
        desk.write("huge", " ".repeat(Limits.FILE_BYTES + 1));
        Analysis first = desk.analyze("huge");
        assertEquals(Code.LIMIT_EXCEEDED, first.diagnostics().get(0).code());
        desk.write("huge", "x".repeat(Limits.FILE_BYTES + 1));
        assertSame(first.resource(), desk.analyze("huge").resource());
    }

    /** Large types that are found equal are linked to each other. */
    @Test
    void anImportedTypeKeepsNoImporterAlive() throws IOException {
        String large = IntStream.range(0, ObjectType.LARGE)
                .mapToObj("abs m%d(): Int"::formatted)
                .collect(Collectors.joining(" ", "{ ", " }"));
        desk.write("lib", "type Lib { abs take(x: List[" + large + "]): Int ! pure }");
        List<WeakReference<SourceFile>> versions = new ArrayList<>();
        for (int edit = 0; edit < 30; edit++) {
            desk.type(
                    "user",
                    "import \"lib.eoc\" type U%d { def f(l: Lib, x: List[%s]): Int = l.take(x) }"
                            .formatted(edit, large));
            assertEquals(List.of(), desk.analyze("user").diagnostics());
            versions.add(new WeakReference<>(desk.analyze("user").source()));
        }
        desk.close("user");
        assertSurvivors(0, versions);
    }

    @Test
    void ofManySavedFilesOnlyTheLatestAreKept() throws IOException {
        List<WeakReference<EocResource>> files = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            desk.write("large" + i, "// " + "x".repeat(100_000));
            files.addAll(watch("large" + i));
        }
        assertSurvivors(0, files.subList(0, 20));
        assertSurvivors(20, files.subList(40, 60));
    }
}
