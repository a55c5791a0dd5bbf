package org.eoc.lang.tests.lsp;

import static org.eoc.lang.tests.lsp.Session.at;
import static org.eoc.lang.tests.lsp.Session.each;
import static org.eoc.lang.tests.lsp.Session.json;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;
import org.eoc.lang.source.FileUris;
import org.eoc.lang.syntax.EocResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How the server follows documents and the disk, however a file is named. */
class DocumentsTest {
    private static final String WATCHING =
            "capabilities: {workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}";
    private static final String LIBRARY = "type Lib { def old(): Int = 1 }";
    private static final String USER = "import \"lib.eoc\"\nmain = Lib.old()";

    @TempDir
    private Path folder;

    private String uri(String name) {
        return FileUris.uriOf(folder.resolve(name));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Set<String> renamed(Session session, String uri, int line, int character) throws IOException {
        return at(session.ask("rename", uri, line, character, "newName: neu"), "changes")
                .getAsJsonObject()
                .keySet();
    }

    private void changedOnDisk(Session session, String name) throws IOException {
        session.tell("workspace/didChangeWatchedFiles", "{changes: [{uri: %s, type: 2}]}", uri(name));
    }

    @Test
    void anEditRepublishesWhatItAffectsAndNoMore() throws IOException {
        try (Session session = Session.with("capabilities: {workspace: {inlayHint: {refreshSupport: true}}}")) {
            for (int i = 0; i < 40; i++) {
                session.open(uri(i + ".eoc"), "val v = " + i);
            }
            session.open(uri("lib.eoc"), LIBRARY);
            session.open(uri("user.eoc"), USER);
            session.open(uri("far.eoc"), "import \"user.eoc\"");
            assertEquals(List.of(), session.change(uri("lib.eoc"), "type Lib"));
            session.next("workspace/inlayHint/refresh");
            assertEquals(List.of("unknown-method"), each(session.diagnostics(uri("user.eoc")), "code"));
            session.diagnostics(uri("far.eoc"));
            assertEquals(List.of(), session.unread());
        }
    }

    @Test
    void theImporterThatWasTouchedLastIsRecheckedFirst() throws IOException {
        try (Session session = Session.with("")) {
            session.open(uri("lib.eoc"), LIBRARY);
            for (String name : List.of("a.eoc", "b.eoc", "c.eoc")) {
                session.open(uri(name), USER);
            }
            session.change(uri("a.eoc"), USER + " + 1");
            session.ask("hover", uri("b.eoc"), 1, 12, "");
            session.change(uri("lib.eoc"), "type Lib");
            for (String name : List.of("b.eoc", "a.eoc", "c.eoc")) {
                assertEquals(
                        uri(name),
                        at(session.next("textDocument/publishDiagnostics"), "params.uri")
                                .getAsString());
            }
        }
    }

    @Test
    void documentsThatComeAndGoLeaveNoModelBehind() throws Exception {
        write("lib.eoc", LIBRARY);
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            session.open(uri("user.eoc"), USER);
            long before = liveModels();
            for (int i = 0; i < 30; i++) {
                session.open(uri(i + ".eoc"), USER);
                session.change(uri(i + ".eoc"), USER + " + 1");
                session.ask("completion", uri(i + ".eoc"), 1, 11, "");
                session.close(uri(i + ".eoc"));
                session.change(uri("user.eoc"), USER + " + " + i);
            }
            long after = liveModels();
            assertTrue(before > 0 && after <= before + 2, before + " grew to " + after);
        }
    }

    /** The histogram collects the garbage first. A line has a rank, a count, a size and a class. */
    private static long liveModels() throws JMException {
        String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {null},
                        new String[] {String[].class.getName()});
        return histogram
                .lines()
                .filter(line -> line.endsWith(" " + EocResource.class.getName()))
                .mapToLong(line -> Long.parseLong(line.strip().split(" +")[1]))
                .sum();
    }

    @Test
    void watchedFilesAreRechecked() throws IOException {
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            JsonElement registration = at(session.next("client/registerCapability"), "params.registrations.0");
            assertEquals(json("'workspace/didChangeWatchedFiles'"), at(registration, "method"));
            assertEquals(
                    json("[{globPattern: '**/*.eoc'}, {globPattern: '**/*', kind: 5}]"),
                    at(registration, "registerOptions.watchers"));
            assertEquals(
                    "missing-import", session.open(uri("in/user.eoc"), USER).get(0));
            Path library = write("in/lib.eoc", LIBRARY);
            changedOnDisk(session, "in/lib.eoc");
            assertEquals(json("[]"), session.diagnostics(uri("in/user.eoc")));
            FileTime sameTick = Files.getLastModifiedTime(library);
            Files.setLastModifiedTime(write("in/lib.eoc", LIBRARY.replace("old", "neu")), sameTick);
            changedOnDisk(session, "in/lib.eoc");
            assertEquals(List.of("unknown-method"), each(session.diagnostics(uri("in/user.eoc")), "code"));
            Files.move(folder.resolve("in"), folder.resolve("out"));
            changedOnDisk(session, "in");
            assertEquals(
                    "missing-import",
                    each(session.diagnostics(uri("in/user.eoc")), "code").get(0));
        }
    }

    @Test
    void aSaveLooksAtTheDisk() throws IOException {
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            session.open(uri("user.eoc"), USER);
            session.open(uri("other.eoc"), USER);
            write("lib.eoc", LIBRARY);
            session.tell("textDocument/didSave", "{textDocument: {uri: %s}}", uri("user.eoc"));
            assertEquals(json("[]"), session.diagnostics(uri("user.eoc")));
            assertEquals(json("[]"), session.diagnostics(uri("other.eoc")));
        }
    }

    @Test
    void theServerWatchesForAClientThatCannot() throws IOException {
        write("one.eoc", "type Lib");
        write("two.eoc", LIBRARY);
        Path link = Files.createSymbolicLink(folder.resolve("lib.eoc"), Path.of("one.eoc"));
        try (Session session = Session.with("")) {
            assertEquals(List.of("unknown-method"), session.open(uri("user.eoc"), USER));
            Files.move(
                    Files.createSymbolicLink(folder.resolve("next"), Path.of("two.eoc")),
                    link,
                    StandardCopyOption.ATOMIC_MOVE);
            assertEquals(json("[]"), session.diagnostics(uri("user.eoc")));
            assertEquals(List.of(), session.unread());
        }
    }

    @Test
    void theServerWatchesWhatLiesOutsideTheClientsFolders() throws IOException {
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri("app"))) {
            session.open(uri("app/user.eoc"), USER.replace("lib.eoc", "../lib.eoc"));
            Files.move(write("draft", LIBRARY), folder.resolve("lib.eoc"));
            assertEquals(json("[]"), session.diagnostics(uri("app/user.eoc")));
        }
    }

    @Test
    void aSearchForSymbolsFollowsTheDiskAndTheDocuments() throws IOException {
        try (Session session = Session.with("rootUri: %s", uri(""))) {
            for (String name : List.of("QueryOne", "QueryTwo")) {
                write("lib.eoc", "type " + name);
                assertEquals(List.of(name), each(session.result("workspace/symbol", "{query: query}"), "name"));
            }
            session.open(uri("lib.eoc"), "type QueryOpen");
            assertEquals(List.of("QueryOpen"), each(session.result("workspace/symbol", "{query: query}"), "name"));
        }
    }

    @Test
    void importersGoBackToTheDiskWhenADocumentIsClosed() throws IOException {
        write("lib.eoc", LIBRARY);
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            session.open(uri("lib.eoc"), "type Lib");
            assertEquals(List.of("unknown-method"), session.open(uri("user.eoc"), USER));
            session.close(uri("lib.eoc"));
            assertEquals(json("[]"), session.diagnostics(uri("user.eoc")));
        }
    }

    @Test
    void eachNameOfAFileHasItsOwnText() throws IOException {
        String saved = "val  a = 1\n";
        Files.createSymbolicLink(folder.resolve("link.eoc"), write("real.eoc", saved));
        String real = uri("real.eoc");
        String link = uri("link.eoc");
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            session.open(link, saved);
            session.open(real, saved);
            assertEquals(List.of("unresolved-name"), session.change(real, "val b = x\n" + saved));
            assertEquals(List.of(), session.open(uri("user.eoc"), "import \"link.eoc\" main = a"));
            assertEquals(List.of("0"), each(session.ask("formatting", link, 0, 0, ""), "range.start.line"));
            assertEquals(List.of("1"), each(session.ask("formatting", real, 0, 0, ""), "range.start.line"));
            assertEquals(Set.of(link, uri("user.eoc")), renamed(session, link, 0, 5));
            assertEquals(Set.of(real, uri("user.eoc")), renamed(session, uri("user.eoc"), 0, 25));
            session.close(link);
            session.tell(
                    "textDocument/didChange",
                    "{textDocument: {uri: %s, version: 9},"
                            + " contentChanges: [{text: %s, range: {start: %3$s, end: %3$s}}]}",
                    real,
                    "val c = 3\n",
                    Map.of("line", 0, "character", 0));
            assertEquals(List.of("2"), each(session.ask("formatting", real, 0, 0, ""), "range.start.line"));
            assertEquals(List.of("0"), each(session.ask("formatting", link, 0, 0, ""), "range.start.line"));
        }
    }

    @Test
    void answersSpellUrisAsTheClientDoes() throws IOException {
        write("a [b]^|é#/lib.eoc", LIBRARY);
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("a [b]^|é#"));
        String path = uri("x").substring("file://".length()).replaceFirst("x$", "");
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            for (String start : List.of(
                    "file://" + path + "a [b]^|é%23/",
                    "file://localhost" + path + "a%20[b]^|%c3%a9%23/",
                    "file:" + path + "a%20%5Bb%5D%5E%7C%C3%A9%23/",
                    "file://" + path + "link/")) {
                assertEquals(List.of(), session.open(start + "user.eoc", USER), start);
                assertEquals(
                        List.of(start + "lib.eoc"),
                        each(session.ask("definition", start + "user.eoc", 1, 12, ""), "uri"));
                assertEquals(
                        Set.of(start + "lib.eoc", start + "user.eoc"), renamed(session, start + "user.eoc", 1, 12));
                session.close(start + "user.eoc");
            }
        }
    }

    @Test
    void aDocumentIsKnownByAnyEscapingOfItsUri() throws IOException {
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            String opened = uri("a") + "%5b.eoc";
            session.open(opened, "val a = 1");
            session.send(session.changing(uri("a") + "[.eoc", "val b = c"));
            assertEquals(List.of("unresolved-name"), each(session.diagnostics(opened), "code"));
            assertEquals(Set.of(opened), renamed(session, uri("a") + "%5B.eoc", 0, 4));
        }
    }

    @Test
    void withNoRootARenameReachesTheFilesNearbyAndSaysSo() throws IOException {
        write("lib/lib.eoc", LIBRARY);
        write("lib/user.eoc", USER);
        write("lib/tests/test.eoc", USER.replace("lib.eoc", "../lib.eoc"));
        write("main.eoc", USER.replace("lib.eoc", "lib/lib.eoc"));
        write("lib/stranger.eoc", LIBRARY);
        Set<String> all = Set.of(uri("lib/lib.eoc"), uri("lib/user.eoc"), uri("lib/tests/test.eoc"), uri("main.eoc"));
        try (Session session = Session.with("rootUri: null")) {
            session.open(uri("lib/lib.eoc"), LIBRARY);
            assertEquals(all, renamed(session, uri("lib/lib.eoc"), 0, 16));
            assertEquals(
                    json(
                            "{type: 2, message: %s}",
                            "lib.eoc is in no folder of the workspace,"
                                    + " so only the files near it were searched for uses."),
                    session.next("window/showMessage").get("params"));
            assertEquals(all, Set.copyOf(each(session.ask("references", uri("lib/lib.eoc"), 0, 16, ""), "uri")));
            session.tell("workspace/didChangeWorkspaceFolders", "{event: {added: [{uri: %s}], removed: []}}", uri(""));
            assertEquals(all, renamed(session, uri("lib/lib.eoc"), 0, 16));
            assertEquals(List.of(), session.unread());
        }
    }

    @Test
    void aRenameReachesBeyondTheRootWhereTheDeclarationLies() throws IOException {
        write("shared/lib.eoc", LIBRARY);
        write("shared/user.eoc", USER);
        write("app/main.eoc", USER.replace("lib.eoc", "../shared/lib.eoc"));
        try (Session session =
                Session.with("rootPath: %s", folder.resolve("app").toString())) {
            assertEquals(
                    Set.of(uri("shared/lib.eoc"), uri("shared/user.eoc"), uri("app/main.eoc")),
                    renamed(session, uri("app/main.eoc"), 1, 12));
            session.next("window/showMessage");
            assertEquals(
                    List.of(uri("app/main.eoc")),
                    each(session.result("workspace/symbol", "{query: main}"), "location.uri"));
        }
    }

    @Test
    void aLinkToAFileOutsideTheRootIsLoose() throws IOException {
        write("shared/user.eoc", USER);
        write("app/main.eoc", USER);
        Files.createSymbolicLink(folder.resolve("app/lib.eoc"), write("shared/lib.eoc", LIBRARY));
        try (Session session = Session.with("rootUri: %s", uri("app"))) {
            assertEquals(
                    Set.of(uri("shared/lib.eoc"), uri("shared/user.eoc"), uri("app/main.eoc")),
                    renamed(session, uri("app/main.eoc"), 1, 12));
            session.next("window/showMessage");
        }
    }

    @Test
    void theServerWatchesAnImportThatIsNotNamedAsSource() throws IOException {
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            session.open(uri("user.eoc"), USER.replace("lib.eoc", "lib.txt"));
            Files.move(write("draft", LIBRARY), folder.resolve("lib.txt"));
            assertEquals(json("[]"), session.diagnostics(uri("user.eoc")));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theServerWatchesAnImportThatHasAHardLink() throws IOException {
        Path twin = Files.createLink(folder.resolve("twin"), write("app/lib.eoc", ""));
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri("app"))) {
            session.open(uri("app/user.eoc"), USER);
            Files.writeString(twin, LIBRARY, StandardOpenOption.APPEND);
            assertEquals(json("[]"), session.diagnostics(uri("app/user.eoc")));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileOfTheSameSizeAndAgeIsAnother() throws IOException {
        Path library = write("lib.eoc", LIBRARY.replace("old", "neu"));
        Path next = Files.setLastModifiedTime(write("draft", LIBRARY), Files.getLastModifiedTime(library));
        try (Session session = Session.with("rootUri: %s, " + WATCHING, uri(""))) {
            assertEquals(List.of("unknown-method"), session.open(uri("user.eoc"), USER));
            Files.move(next, library, StandardCopyOption.ATOMIC_MOVE);
            assertEquals(List.of(), session.change(uri("user.eoc"), USER));
        }
    }

    @Test
    void aRequestSeesOneTextOfAFileThatIsChanging() throws IOException {
        Path file = write("closed.eoc", "");
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(
                () -> {
                    for (int i = 0; !done.get(); i++) {
                        String text = i % 2 == 0 ? "type A\ntype B\nmain = A" : "";
                        assertDoesNotThrow(() -> Files.writeString(file, text));
                        LockSupport.parkNanos(1_000_000);
                    }
                },
                work -> new Thread(work).start());
        try (Session session = Session.with("")) {
            for (int i = 0; i < 40; i++) {
                JsonElement items = at(session.ask("completion", uri("closed.eoc"), 2, 8, ""), "items");
                Set<String> lines = Set.copyOf(each(items, "textEdit.range.start.line"));
                assertEquals(Set.of(each(items, "label").contains("A") ? "2" : "0"), lines);
            }
        } finally {
            done.set(true);
            writer.join();
        }
    }
}
