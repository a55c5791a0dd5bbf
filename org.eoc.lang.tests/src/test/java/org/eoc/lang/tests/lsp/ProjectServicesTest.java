package org.eoc.lang.tests.lsp;

import static org.eoc.lang.tests.lsp.Session.at;
import static org.eoc.lang.tests.lsp.Session.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eoc.lang.ide.text.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lenses, hierarchies, refactorings and moves, over the protocol. */
class ProjectServicesTest {
    private static final String TEXT = """
        import "lib.eoc"
        main = do n = 1 + 2; pick()
        test "t" = 1==2
        data Coin { case Up }
        """;

    @TempDir
    private Path folder;

    private String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    private Session session() throws IOException {
        Files.writeString(folder.resolve("lib.eoc"), "def pick(): Bool ! Chooser = Chooser.choose()");
        Session session = Session.with(
                "rootUri: %s, initializationOptions: {formatOnSave: true}, capabilities: {textDocument: {codeAction:"
                        + " {codeActionLiteralSupport: {}, disabledSupport: true}}}",
                uri(""));
        session.open(uri("a.eoc"), TEXT);
        return session;
    }

    @Test
    void aLensRunsAMainInItsMonadOrATest() throws IOException {
        try (Session session = session()) {
            JsonElement lenses = session.result("textDocument/codeLens", "{textDocument: {uri: %s}}", uri("a.eoc"));
            assertEquals(List.of("Run in list", "distribution", "sample", "Run Test"), each(lenses, "command.title"));
            assertEquals(
                    "1/2: False\n1/2: True",
                    session.result("workspace/executeCommand", "%s", at(lenses, "1.command"))
                            .getAsString());
            assertTrue(session.result("workspace/executeCommand", "%s", at(lenses, "3.command"))
                    .getAsString()
                    .startsWith("FAIL t\nit is False"));
        }
    }

    @Test
    void hierarchiesOfCallsEffectsAndTypes() throws IOException {
        try (Session session = session()) {
            JsonElement items = session.ask("prepareCallHierarchy", uri("a.eoc"), 1, 22, "");
            assertEquals(List.of("def pick", "! Chooser.choose"), each(items, "name"));
            assertEquals(
                    List.of("main"),
                    each(session.result("callHierarchy/incomingCalls", "{item: %s}", at(items, "0")), "from.name"));
            assertEquals(
                    List.of("pick()"),
                    each(session.result("callHierarchy/outgoingCalls", "{item: %s}", at(items, "1")), "to.name"));
            JsonElement type = at(session.ask("prepareTypeHierarchy", uri("a.eoc"), 3, 6, ""), "0");
            assertEquals(
                    List.of("case Up"), each(session.result("typeHierarchy/subtypes", "{item: %s}", type), "name"));
        }
    }

    @Test
    void refactoringsMovesAndFormattingOnSave() throws IOException {
        try (Session session = session()) {
            assertEquals(
                    List.of("Inline `n`"),
                    each(
                            session.ask("codeAction", uri("a.eoc"), 1, 10, "context: {only: [refactor.inline]}"),
                            "title"));
            assertEquals(
                    List.of("Select one whole expression.", "Select one whole expression."),
                    each(
                            session.result(
                                    "textDocument/codeAction",
                                    "{textDocument: {uri: %s}, context: {only: [refactor.extract]}, range: {start:"
                                            + " {line: 1, character: 14}, end: {line: 1, character: 17}}}",
                                    uri("a.eoc")),
                            "disabled.reason"));
            JsonElement move = session.result(
                    "workspace/willRenameFiles",
                    "{files: [{oldUri: %s, newUri: %s}]}",
                    uri("lib.eoc"),
                    uri("sub/coins.eoc"));
            assertEquals(
                    List.of("\"sub/coins.eoc\""),
                    each(at(move, "changes").getAsJsonObject().get(uri("a.eoc")), "newText"));
            assertEquals(
                    List.of(" ", " "),
                    each(
                            session.result(
                                    "textDocument/willSaveWaitUntil",
                                    "{textDocument: {uri: %s}, reason: 1}",
                                    uri("a.eoc")),
                            "newText"));
        }
    }

    @Test
    void organizingImportsTakesTheCommentsOfOneThatGoes() throws IOException {
        Files.writeString(folder.resolve("idle.eoc"), "");
        String text =
                "// Coins.\nimport \"lib.eoc\" // picks\n// Spare.\nimport \"idle.eoc\" // idle\n\nmain = pick()\n";
        try (Session session = session()) {
            session.open(uri("b.eoc"), text);
            JsonElement edits = at(
                            session.ask("codeAction", uri("b.eoc"), 0, 0, "context: {only: [source.organizeImports]}"),
                            "0.edit.changes")
                    .getAsJsonObject()
                    .get(uri("b.eoc"));
            List<Edit> applied = edits.getAsJsonArray().asList().stream()
                    .map(edit -> new Edit(
                            offset(text, at(edit, "range.start")),
                            offset(text, at(edit, "range.end")),
                            at(edit, "newText").getAsString()))
                    .toList();
            assertEquals("// Coins.\nimport \"lib.eoc\" // picks\n\nmain = pick()\n", Edit.apply(text, applied));
        }
    }

    @Test
    void anEffectIsDeclaredInTheCallersOfOtherFiles() throws IOException {
        Files.writeString(folder.resolve("user.eoc"), "import \"b.eoc\"\ndef use(): Bool = flip()");
        try (Session session = session()) {
            session.open(uri("b.eoc"), "def flip(): Bool = Chooser.choose()");
            JsonElement actions = session.ask("codeAction", uri("b.eoc"), 0, 29, "context: {only: [quickfix]}");
            int index = each(actions, "title").indexOf("Declare the effect `Chooser.choose` here and in the callers");
            assertEquals(
                    Set.of(uri("b.eoc"), uri("user.eoc")),
                    at(actions, index + ".edit.changes").getAsJsonObject().keySet());
        }
    }

    private static int offset(String text, JsonElement position) {
        return text.lines()
                        .limit(at(position, "line").getAsInt())
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                + at(position, "character").getAsInt();
    }
}
