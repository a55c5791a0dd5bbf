package org.eoc.lang.tests.lsp;

import static org.eoc.lang.tests.lsp.Session.at;
import static org.eoc.lang.tests.lsp.Session.each;
import static org.eoc.lang.tests.lsp.Session.json;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Each client gets what it has declared, and nothing else. */
class CapabilitiesTest {
    private static final String URI = "untitled:a";
    private static final String TEXT = String.join(
            "\r\n",
            "type Op {",
            "  /** A *star*. */ mgc op(xx: Int, x: Int): Int",
            "  def go(): Int =",
            "    Op.op(1, 2)",
            "}",
            "main = try 1 with { stop Op.op(a, b) => 0 }");

    private static Session declaring(String capabilities) throws IOException {
        Session session = Session.with("capabilities: {" + capabilities + "}");
        session.send(session.opening(URI, TEXT));
        return session;
    }

    private static JsonElement offered(String capabilities) throws IOException {
        try (Session session = new Session()) {
            return at(session.result("initialize", "{capabilities: {" + capabilities + "}}"), "capabilities");
        }
    }

    private static JsonElement item(Session session, int character, String label) throws IOException {
        return at(session.ask("completion", URI, 3, character, ""), "items").getAsJsonArray().asList().stream()
                .filter(item -> at(item, "label").getAsString().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aClientThatDeclaresNothingGetsThePlainestForms() throws IOException {
        assertEquals(json("true"), at(offered(""), "renameProvider"));
        assertEquals(null, at(offered(""), "codeActionProvider"));
        try (Session session = declaring("")) {
            JsonElement hover = at(session.ask("hover", URI, 1, 24, ""), "contents");
            assertEquals(json("{kind: plaintext, value: %s}", "mgc Op.op(xx: Int, x: Int): Int\n\nA *star*."), hover);
            JsonElement signature = at(session.ask("signatureHelp", URI, 3, 13, ""), "signatures.0");
            assertEquals(json("'A *star*.'"), at(signature, "documentation"));
            assertEquals(List.of("xx: Int", "x: Int"), each(at(signature, "parameters"), "label"));
            JsonElement magic = item(session, 7, "op");
            assertEquals(
                    List.of(json("'A *star*.'"), json("2")), List.of(at(magic, "documentation"), at(magic, "kind")));
            JsonElement symbols = session.ask("documentSymbol", URI, 0, 0, "");
            assertEquals(List.of("5", "6", "6", "12"), each(symbols, "kind"));
            assertEquals(List.of("0", "1", "2", "5"), each(symbols, "location.range.start.line"));
            assertEquals(json("Op"), at(symbols, "1.containerName"));
            assertEquals(null, at(session.diagnostics(URI), "1.tags"));
            assertEquals(null, at(session.ask("rename", URI, 0, 5, "newName: Ask"), "documentChanges"));
        }
    }

    @Test
    void aClientGetsWhatItDeclares() throws IOException {
        String capabilities = """
            workspace: {workspaceEdit: {documentChanges: true}},
            textDocument: {
              hover: {contentFormat: [markdown]}, rename: {prepareSupport: true}, foldingRange: {rangeLimit: 1},
              publishDiagnostics: {tagSupport: {valueSet: [1]}},
              documentSymbol: {hierarchicalDocumentSymbolSupport: true, symbolKind: {valueSet: [5, 6, 12, 24]}},
              completion: {completionItem: {documentationFormat: [markdown]}, completionItemKind: {valueSet: [23]}},
              signatureHelp: {signatureInformation: {
                documentationFormat: [plaintext, markdown], parameterInformation: {labelOffsetSupport: true}}},
              semanticTokens: {tokenTypes: [macro, unheard], tokenModifiers: []}}
            """;
        assertEquals(json("{prepareProvider: true}"), at(offered(capabilities), "renameProvider"));
        assertEquals(
                json("{tokenTypes: [macro], tokenModifiers: []}"),
                at(offered(capabilities), "semanticTokensProvider.legend"));
        try (Session session = declaring(capabilities)) {
            assertEquals(json("markdown"), at(session.ask("hover", URI, 1, 24, ""), "contents.kind"));
            JsonElement signature = at(session.ask("signatureHelp", URI, 3, 13, ""), "signatures.0");
            assertEquals(json("'A *star*.'"), at(signature, "documentation"));
            int start = at(signature, "label").getAsString().lastIndexOf("x: Int");
            assertEquals(json("[%s, %s]", start, start + "x: Int".length()), at(signature, "parameters.1.label"));
            JsonElement magic = item(session, 7, "op");
            assertEquals(json("{kind: markdown, value: %s}", "A \\*star\\*."), at(magic, "documentation"));
            assertEquals(json("23"), at(magic, "kind"));
            assertEquals(
                    List.of("24", "6"), each(at(session.ask("documentSymbol", URI, 0, 0, ""), "0.children"), "kind"));
            assertEquals(List.of("0"), each(session.ask("foldingRange", URI, 0, 0, ""), "startLine"));
            assertEquals(
                    json("[1, 23, 2, 0, 0, 2, 7, 2, 0, 0, 2, 28, 2, 0, 0]"),
                    at(session.ask("semanticTokens/full", URI, 0, 0, ""), "data"));
            assertEquals(json("[1]"), at(session.diagnostics(URI), "1.tags"));
            assertEquals(
                    json("{uri: %s, version: 1}", URI),
                    at(session.ask("rename", URI, 0, 5, "newName: Ask"), "documentChanges.0.textDocument"));
        }
    }

    /** The mode, the format and the text of the template for {@code try}. */
    private static String template(String completion) throws IOException {
        try (Session session = declaring("textDocument: {completion: {" + completion + "}}")) {
            session.send(session.changing(URI, TEXT.replace("Op.op(1, 2)", "tr")));
            JsonElement item = item(session, 6, "try");
            return at(item, "insertTextMode") + " " + at(item, "insertTextFormat") + " "
                    + at(item, "textEdit.newText").getAsString();
        }
    }

    @Test
    void aCompletionOfSeveralLinesIsIndentedOnce() throws IOException {
        String plain = "null 1 try Unit with {\r\n      \r\n    }";
        String indented = " 2 try ${1:Unit} with {\r\n      ${2}\r\n    }";
        String flush = " 2 try ${1:Unit} with {\r\n  ${2}\r\n}";
        assertEquals(plain, template(""));
        assertEquals(plain, template("completionItem: {snippetSupport: true}"));
        assertEquals("null" + indented, template("insertTextMode: 1, completionItem: {snippetSupport: true}"));
        assertEquals("null" + flush, template("insertTextMode: 2, completionItem: {snippetSupport: true}"));
        String modes = "completionItem: {snippetSupport: true, insertTextModeSupport: {valueSet: ";
        assertEquals("1" + indented, template("insertTextMode: 2, " + modes + "[1]}}"));
        assertEquals("2" + flush, template("insertTextMode: 1, " + modes + "[1, 2]}}"));
    }

    @Test
    void aKindOfActionIsMatchedByWholeWords() throws IOException {
        try (Session session =
                declaring("textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}")) {
            assertEquals(
                    Set.of("quickfix"),
                    Set.copyOf(each(session.ask("codeAction", URI, 3, 8, "context: {only: [quickfix]}"), "kind")));
            assertEquals(json("[]"), session.ask("codeAction", URI, 3, 8, "context: {only: [quick, source]}"));
        }
    }

    @Test
    void aFixIsACommandForAClientThatTakesNoOther() throws IOException {
        assertEquals(
                json("['eoc.applyFix', 'eoc.run', 'eoc.test']"),
                at(offered("workspace: {applyEdit: true}"), "executeCommandProvider.commands"));
        try (Session session = declaring("workspace: {applyEdit: true}")) {
            JsonElement command = at(session.ask("codeAction", URI, 3, 8, ""), "0");
            JsonElement execute = session.request("workspace/executeCommand", "%s", command);
            session.send(execute);
            JsonObject apply = session.next("workspace/applyEdit");
            assertEquals(List.of(" ! Op.op"), each(at(apply, "params.edit.changes." + URI), "newText"));
            session.send(json("{jsonrpc: '2.0', id: %s, result: {applied: true}}", apply.get("id")));
            assertEquals(json("null"), session.responseTo(execute).get("result"));
            session.send(session.changing(URI, "\n" + TEXT));
            assertEquals(
                    json("-32801"),
                    at(session.response(session.request("workspace/executeCommand", "%s", command)), "error.code"));
            assertEquals(
                    json("-32602"),
                    at(
                            session.response(session.request("workspace/executeCommand", "{command: other}")),
                            "error.code"));
        }
    }

    @Test
    void relatedPlacesGoToAClientThatTakesThem() throws IOException {
        try (Session session = declaring("")) {
            assertEquals(null, at(session.diagnostics(URI), "0.relatedInformation"));
        }
        try (Session session = declaring("textDocument: {publishDiagnostics: {relatedInformation: true}}")) {
            assertEquals(
                    json("{uri: %s, range: {start: {line: 2, character: 6}, end: {line: 2, character: 8}}}", URI),
                    at(session.diagnostics(URI), "0.relatedInformation.0.location"));
        }
    }
}
